package org.poolbench.ui;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.poolbench.command.file.ImportCommand;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Look;
import org.poolbench.ui.kit.QuestionDialogs;
import org.poolbench.ui.kit.Session;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.main.MainView;
import org.poolbench.ui.start.SampleData;
import org.poolbench.ui.writeup.WriteUpDialog;
import org.poolbench.workfile.Workspace;

/**
 * Goes through the usual first steps in a window that is never shown, while the user is still choosing a file. Java
 * loads and compiles code on its first use, which would otherwise delay each of those steps by up to a second.
 */
final class Rehearsal {
    /** Between steps, so that the real window is drawn and answers. */
    private static final Duration PAUSE = Duration.millis(60);

    private static final Duration FIRST_PAUSE = Duration.millis(400);

    private final Stage unseen = new Stage();
    private final Session real;
    private final MainView view;

    private Rehearsal(WindowContext window) {
        this.real = window.session();
        Session session = new Session(window.background(), window::translator, () -> new QuestionDialogs(window));
        this.view = new MainView(
                (status, presenter) -> new WindowContext(
                        unseen,
                        window.translator(),
                        session,
                        window.background(),
                        window.settings(),
                        window.files(),
                        status,
                        presenter),
                () -> {});
        Look.scene(view, unseen);
        session.onChange(view::update);
    }

    /** @param then is given the work as the last step has left it */
    static void start(WindowContext window, Consumer<Workspace> then) {
        after(
                FIRST_PAUSE,
                () -> window.background()
                        .run(
                                () -> SampleData.copy(
                                        "rehearsal.xlsx", window.settings().folder("samples")),
                                file -> {
                                    Rehearsal rehearsal = new Rehearsal(window);
                                    rehearsal.take(rehearsal.steps(file).iterator(), then);
                                },
                                unwritable -> {}));
    }

    private List<Runnable> steps(Path file) {
        WindowContext context = view.context();
        Function<String, Runnable> command = text -> () -> context.perform(Statement.parse(text));
        return List.of(
                () -> view.files().open(file),
                () -> context.perform(new ImportCommand().withFile(file)),
                view::estimate,
                command.apply("ls(cx=f) y c x"),
                command.apply("resids(g)"),
                command.apply("diagnose"),
                command.apply("choose y c x"),
                () -> WriteUpDialog.show(context));
    }

    private void take(Iterator<Runnable> steps, Consumer<Workspace> then) {
        after(PAUSE, () -> {
            if (!real.work().running().get()
                    && !view.context().session().work().running().get()) {
                Look.layOutUnseen(unseen, 1280, 720);
                if (!steps.hasNext()) {
                    then.accept(view.context().workspace());
                    return;
                }
                steps.next().run();
            }
            take(steps, then);
        });
    }

    private static void after(Duration delay, Runnable action) {
        PauseTransition pause = new PauseTransition(delay);
        pause.setOnFinished(event -> Platform.runLater(action));
        pause.play();
    }
}
