package org.poolbench.ui;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.poolbench.message.OperatingSystem;
import org.poolbench.message.UserError;
import org.poolbench.ui.kit.NativeFileDialogs;
import org.poolbench.ui.kit.Settings;

/** The JavaFX application. */
public final class PoolbenchApp extends Application {
    @Override
    public void start(Stage stage) {
        Shell shell = new Shell(stage, Settings.ofUser(), new NativeFileDialogs());
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> Platform.runLater(() -> shell.context().alert(UserError.explain(failure))));
        shell.show();
        List<String> named = getParameters().getRaw();
        named.forEach(shell::open);
        shell.rehearse();
        if (OperatingSystem.current() == OperatingSystem.MAC) {
            // A file on the command line comes once more as an event.
            Set<Path> expected = named.stream()
                    .map(name -> Path.of(name).toAbsolutePath())
                    .collect(Collectors.toCollection(HashSet::new));
            FinderEvents.listen(files -> shell.drop(files.stream()
                    .filter(file -> !expected.remove(file.toAbsolutePath()))
                    .toList()));
        }
    }
}
