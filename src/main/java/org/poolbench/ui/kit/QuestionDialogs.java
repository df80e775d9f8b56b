package org.poolbench.ui.kit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.poolbench.message.Text;

/** Asks in dialogs before work or a data file is replaced. */
public record QuestionDialogs(Desk desk) implements Questions {
    /** The dialog that offers to save or to discard. */
    public Modal aboutUnsavedWork(Runnable save, Runnable discard) {
        Modal modal = Modal.message(
                desk,
                "window.unsaved-title",
                Text.of("window.unsaved", desk.workspace().name()));
        return modal.button("window.discard", discard).mainButton("window.save", () -> modal.closeAnd(save));
    }

    @Override
    public Optional<Path> whereToSave() {
        return ask(answer -> aboutUnsavedWork(
                () -> answer.set(
                        desk.session().workfile().or(desk::chooseWorkfile).map(Optional::of)),
                () -> answer.set(Optional.of(Optional.empty()))));
    }

    @Override
    public void confirmReplacing(Path dataFile, Path keptAs) {
        this.<Path>ask(answer -> Modal.message(
                        desk,
                        "window.replace-title",
                        Text.of(
                                "window.replace-data-file",
                                String.valueOf(dataFile.getFileName()),
                                String.valueOf(keptAs.getFileName())))
                .button("window.replace", () -> answer.set(Optional.of(keptAs)))
                .closeButton("window.cancel"));
    }

    /** Holds up the calling thread until the dialog is done. No answer cancels. */
    @CanIgnoreReturnValue
    private <T> T ask(Function<AtomicReference<Optional<T>>, Modal> dialog) {
        AtomicReference<Optional<T>> answer = new AtomicReference<>(Optional.empty());
        CountDownLatch done = new CountDownLatch(1);
        desk.background()
                .ui()
                .execute(() -> dialog.apply(answer).onDone(done::countDown).show());
        try {
            done.await();
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
        }
        return answer.get().orElseThrow(CancellationException::new);
    }
}
