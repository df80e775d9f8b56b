package org.poolbench.ui.kit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.poolbench.message.Text;

/** Asks in dialogs before work or a data file is replaced. */
public record QuestionDialogs(WindowContext context) implements Questions {
    /** The dialog that offers to save or to discard. */
    public Modal aboutUnsavedWork(Runnable save, Runnable discard) {
        Modal modal = Modal.message(
                context,
                "window.unsaved-title",
                Text.of("window.unsaved", context.workspace().name()));
        return modal.button("window.discard", discard).mainButton("window.save", () -> modal.closeAnd(save));
    }

    @Override
    public Optional<Path> whereToSave() {
        return ask(answer -> aboutUnsavedWork(
                () -> context.session()
                        .workfile()
                        .or(context::chooseWorkfile)
                        .ifPresent(file -> answer.complete(Optional.of(file))),
                () -> answer.complete(Optional.empty())));
    }

    @Override
    public void confirmReplacing(Path dataFile, Path keptAs) {
        Text question = Text.of(
                "window.replace-data-file",
                String.valueOf(dataFile.getFileName()),
                String.valueOf(keptAs.getFileName()));
        this.<Path>ask(answer -> Modal.message(context, "window.replace-title", question)
                .button("window.replace", () -> answer.complete(keptAs))
                .closeButton("window.cancel"));
    }

    /** Holds up the calling thread until the dialog is done. Without an answer, it throws a {@link CancellationException}. */
    @CanIgnoreReturnValue
    private <T> T ask(Function<CompletableFuture<T>, Modal> dialog) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        context.background()
                .ui()
                .execute(() ->
                        dialog.apply(answer).onDone(() -> answer.cancel(false)).show());
        return answer.join();
    }
}
