package org.poolbench.benchmark;

import atlantafx.base.theme.PrimerLight;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.poolbench.ui.Shell;
import org.poolbench.ui.kit.NativeFileDialogs;
import org.poolbench.ui.kit.Settings;

/** Opens a window, and ends the process as soon as its first frame has been drawn. */
public final class FirstFrame {
    enum Content {
        EMPTY,
        START_SCREEN
    }

    private FirstFrame() {}

    public static void main(String[] arguments) {
        System.setProperty(Content.class.getName(), arguments[0]);
        Application.launch(Probe.class);
    }

    public static final class Probe extends Application {
        @Override
        public void start(Stage stage) {
            if (Content.valueOf(System.getProperty(Content.class.getName())) == Content.START_SCREEN) {
                new Shell(stage, Settings.ofUser(), new NativeFileDialogs()).show();
            } else {
                setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
                // Without one control the theme and its font would never be used.
                stage.setScene(new Scene(new StackPane(new Label("Empty")), 1280, 690));
                stage.show();
            }
            new AnimationTimer() {
                private int pulses;

                // A pulse waits for the frame before it to be drawn, so the third follows the first frame.
                @Override
                public void handle(long now) {
                    if (++pulses == 3) {
                        Runtime.getRuntime().halt(0);
                    }
                }
            }.start();
        }
    }
}
