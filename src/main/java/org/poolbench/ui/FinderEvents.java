package org.poolbench.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;

/** macOS hands a double-clicked file to the running application as an event, which JavaFX has no public way to hear. */
final class FinderEvents extends Application.EventHandler {
    private final Application.EventHandler standard;
    private final Consumer<List<Path>> open;

    private FinderEvents(Application.EventHandler standard, Consumer<List<Path>> open) {
        this.standard = standard;
        this.open = open;
    }

    /** The files that started the application are delivered at once. */
    static void listen(Consumer<List<Path>> open) {
        Application glass = Application.GetApplication();
        glass.setEventHandler(new FinderEvents(glass.getEventHandler(), open));
    }

    /** Started from a terminal, it is also sent the words of the command line, such as its own jar. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] names) {
        List<Path> files = Stream.of(names)
                .filter(name -> !name.endsWith(".jar"))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        if (!files.isEmpty()) {
            Platform.runLater(() -> open.accept(files));
        }
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        standard.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return standard.handleThemeChanged(theme);
    }
}
