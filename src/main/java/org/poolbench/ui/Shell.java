package org.poolbench.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.poolbench.command.Environment;
import org.poolbench.command.file.LoadCommand;
import org.poolbench.message.Attempt;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.ui.kit.Autosave;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.FileDialogs;
import org.poolbench.ui.kit.Fonts;
import org.poolbench.ui.kit.Look;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.ProgramText;
import org.poolbench.ui.kit.QuestionDialogs;
import org.poolbench.ui.kit.Session;
import org.poolbench.ui.kit.Settings;
import org.poolbench.ui.kit.Tone;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.main.MainView;

/** The main window, and what outlives a change of language: the session, the settings and the automatic copy. */
public final class Shell {
    private static final double AUTOSAVE_SECONDS = 20;

    private final Stage stage;
    private final Settings settings;
    private final FileDialogs files;
    private final Background background;
    private final Session session;
    private final Autosave autosave;
    private final BorderPane root = new BorderPane();
    private MainView view;

    public Shell(Stage stage, Settings settings, FileDialogs files) {
        this(stage, settings, Background.threads(), files);
    }

    Shell(Stage stage, Settings settings, Background background, FileDialogs files) {
        this.background = background;
        this.stage = stage;
        this.settings = settings;
        this.files = files;
        this.session =
                new Session(background, () -> settings.language().translator(), () -> new QuestionDialogs(context()));
        this.autosave = new Autosave(settings, session, this::unsavedPrograms, background);
        Look.scene(root, stage);
        this.view = build();
        session.onChange(() -> {
            applyFont();
            view.update();
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            view.quit();
        });
        root.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        root.setOnDragDropped(event -> {
            List<Path> dropped = event.getDragboard().hasFiles()
                    ? event.getDragboard().getFiles().stream().map(File::toPath).toList()
                    : List.of();
            Platform.runLater(() -> drop(dropped));
            event.setDropCompleted(!dropped.isEmpty());
        });
    }

    private MainView build() {
        applyTheme();
        applyFont();
        MainView built = new MainView(
                (status, presenter) -> new WindowContext(
                        stage,
                        settings.language().translator(),
                        session,
                        background,
                        settings,
                        files,
                        status,
                        presenter),
                this::applySettings);
        root.setCenter(built);
        built.update();
        return built;
    }

    private void applyFont() {
        Fonts.apply(root, settings.language(), session.workspace().data());
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (settings.get(Settings.THEME).orElse(Tone.LIGHT) == Tone.DARK ? new PrimerDark() : new PrimerLight())
                        .getUserAgentStylesheet());
    }

    private void applySettings() {
        if (settings.language() == context().translator().language()) {
            applyTheme();
        } else {
            MainView old = view;
            view = build();
            view.takeOver(old);
        }
    }

    public void show() {
        Look.show(stage, Screen.getPrimary().getVisualBounds(), 1320, 860);
        Timeline clock = new Timeline(new KeyFrame(
                Duration.seconds(AUTOSAVE_SECONDS),
                tick -> autosave.update(failure ->
                        context().status().accept(Text.of("window.autosave-failed", UserError.explain(failure))))));
        clock.setCycleCount(Animation.INDEFINITE);
        clock.play();
        stage.setOnHidden(event -> {
            clock.stop();
            autosave.discard();
        });
        background.run(autosave::leftover, found -> found.ifPresent(this::offerRecovery), context()::fail);
    }

    /** Makes the user's first steps quick. */
    public void rehearse() {
        Rehearsal.start(context(), work -> {});
    }

    private List<ProgramText> unsavedPrograms() {
        return view.unsavedPrograms();
    }

    private void offerRecovery(Autosave.Leftover leftover) {
        List<Text> found = new ArrayList<>();
        leftover.workfile().ifPresent(file -> found.add(Text.of("window.recover-work", leftover.name())));
        if (!leftover.programs().isEmpty()) {
            found.add(Text.of("window.recover-programs", leftover.programs().size()));
        }
        Modal modal =
                Modal.message(context(), "window.recover-title", Text.of("window.recover-question", Text.list(found)));
        Runnable adopt = () -> {
            leftover.programs().forEach(program -> view.openProgram(program));
            autosave.adopt(leftover);
        };
        modal.button("window.discard", () -> autosave.discard(leftover.owner()))
                .mainButton(
                        "window.recover",
                        () -> leftover.workfile()
                                .ifPresentOrElse(
                                        file -> modal.submit(() -> new LoadCommand().withFile(file), result -> {
                                            adopt.run();
                                            context().presenter().accept(result.outputs());
                                        }),
                                        () -> modal.closeAnd(adopt)))
                .show();
    }

    public WindowContext context() {
        return view.context();
    }

    /** Opens a file as if it had been dropped on the window. */
    public void open(String file) {
        Attempt.of(() -> new Environment(Path.of(""), context().translator(), Progress.UNWATCHED).resolve(file))
                .ifDoneOrElse(view.files()::open, context()::alert);
    }

    void drop(List<Path> files) {
        view.files().drop(files);
    }
}
