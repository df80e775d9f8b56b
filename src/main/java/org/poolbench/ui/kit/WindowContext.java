package org.poolbench.ui.kit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Stage;
import org.poolbench.command.Interpreter;
import org.poolbench.command.Output;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/**
 * What a screen is handed to do its work.
 *
 * @param status where a short confirmation, such as "Copied", is shown
 * @param presenter opens a command's output in the right tab
 */
public record WindowContext(
        Stage stage,
        Translator translator,
        Session session,
        Background background,
        Settings settings,
        FileDialogs files,
        Consumer<Text> status,
        Consumer<List<Output>> presenter) {
    public String text(String key, Object... arguments) {
        return translator.text(key, arguments);
    }

    public String text(Text text) {
        return translator.text(text);
    }

    public Workspace workspace() {
        return session.workspace();
    }

    public Controls controls() {
        return new Controls(translator);
    }

    /** Runs a command, and shows its failure if it fails. */
    public void run(Statement statement, Runnable then) {
        session.run(List.of(statement), result -> then.run(), this::fail);
    }

    /** Runs a command, and shows what it gives. */
    public void perform(Statement statement) {
        perform(statement, () -> {});
    }

    public void perform(Statement statement, Runnable beforeShowing) {
        session.run(
                List.of(statement),
                result -> {
                    beforeShowing.run();
                    presenter.accept(result.outputs());
                },
                this::fail);
    }

    /** Runs what the user wrote, and shows what it gives. Returns what cancels it. */
    @CanIgnoreReturnValue
    public Runnable runWritten(Consumer<Interpreter> commands, Consumer<Throwable> onFailure) {
        boolean wasSaved = !session.hasUnsavedWork();
        return session.run(commands, result -> presenter.accept(result.outputs()), failure -> {
            session.workfile()
                    .filter(file -> wasSaved && session.hasUnsavedWork())
                    .ifPresent(file ->
                            status.accept(Text.of("window.saved-then-failed", String.valueOf(file.getFileName()))));
            onFailure.accept(failure);
        });
    }

    public void fail(Throwable failure) {
        alert(UserError.explain(failure));
    }

    public void alert(Text message) {
        Modal.message(this, "window.problem", message).closeButton("window.ok").show();
    }

    public Optional<Path> chooseToOpen(List<String> extensions) {
        return files.open(stage, settings.get(Settings.FOLDER).map(Path::of), kinds(extensions))
                .map(this::rememberFolder);
    }

    public List<Path> chooseSeveralToOpen(List<String> extensions) {
        List<Path> chosen =
                files.openSeveral(stage, settings.get(Settings.FOLDER).map(Path::of), kinds(extensions));
        chosen.stream().findFirst().ifPresent(this::rememberFolder);
        return chosen;
    }

    private List<FileDialogs.Kind> kinds(List<String> extensions) {
        return List.of(
                new FileDialogs.Kind(text("window.data-files"), extensions),
                new FileDialogs.Kind(text("window.all-files"), List.of("*")));
    }

    public Optional<Path> chooseWorkfile() {
        return chooseToSave(workspace().name(), Text.of("window.workfile"), "pool");
    }

    /** The file has the extension even if the user typed none. */
    public Optional<Path> chooseToSave(String name, Text description, String extension) {
        String suffix = "." + extension;
        return files.save(
                        stage,
                        settings.get(Settings.FOLDER).map(Path::of),
                        name + suffix,
                        new FileDialogs.Kind(text(description), List.of(extension)))
                .map(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(suffix) ? file : freeName(file, suffix))
                .map(this::rememberFolder);
    }

    /** The dialog asked about overwriting the name as typed, not this one. */
    private static Path freeName(Path typed, String suffix) {
        return Path.of(Names.unused(typed.toString(), name -> Files.exists(Path.of(name + suffix))) + suffix);
    }

    private Path rememberFolder(Path file) {
        settings.set(Settings.FOLDER, String.valueOf(file.toAbsolutePath().getParent()));
        return file;
    }
}
