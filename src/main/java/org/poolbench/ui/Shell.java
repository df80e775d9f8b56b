package org.poolbench.ui;

import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.poolbench.message.Translator;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.FileDialogs;
import org.poolbench.ui.kit.Look;
import org.poolbench.ui.kit.Session;
import org.poolbench.ui.kit.Settings;
import org.poolbench.ui.main.MainView;

/** The main window: menus, the start screen or the workbench, and the status bar. */
public final class Shell {
    private final Stage stage;
    private final Settings settings;
    private final FileDialogs files;
    private final Background background = Background.threads();
    private final Session session;
    private final BorderPane root = new BorderPane();
    private Translator translator = Translator.ENGLISH;
    private MainView view;

    public Shell(Stage stage, Settings settings, FileDialogs files) {
        this.stage = stage;
        this.settings = settings;
        this.files = files;
        this.session = new Session(background, () -> translator);
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        Look.scene(root, stage);
        this.view = build();
        session.workspaceProperty().addListener((property, old, workspace) -> view.update(workspace));
        root.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        root.setOnDragDropped(event -> {
            Optional<File> dropped = event.getDragboard().hasFiles()
                    ? event.getDragboard().getFiles().stream().findFirst()
                    : Optional.empty();
            dropped.ifPresent(file -> Platform.runLater(() -> open(file.getPath())));
            event.setDropCompleted(dropped.isPresent());
        });
    }

    private MainView build() {
        MainView built = new MainView((status, presenter) ->
                new Desk(stage, translator, session, background, settings, files, status, presenter));
        root.setCenter(built);
        built.update(session.workspace());
        return built;
    }

    public void show() {
        Look.show(stage, Screen.getPrimary().getVisualBounds(), 1320, 860);
    }

    public Desk desk() {
        return view.desk();
    }

    /** Opens a file as if it had been dropped on the window. */
    public void open(String file) {
        view.open(Path.of(file));
    }
}
