package org.poolbench.ui;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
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
        getParameters().getRaw().forEach(shell::open);
    }
}
