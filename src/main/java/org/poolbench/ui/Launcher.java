package org.poolbench.ui;

import java.io.PrintWriter;
import java.util.Optional;
import javafx.application.Application;
import org.poolbench.message.Translator;

/** Starts JavaFX, and says so plainly when it cannot. */
public final class Launcher {
    private Launcher() {}

    /** Returns the exit status when the window has closed. */
    public static int open(Optional<String> file, PrintWriter err) {
        try {
            Application.launch(PoolbenchApp.class, file.stream().toArray(String[]::new));
            return 0;
        } catch (RuntimeException | LinkageError e) {
            err.println(Translator.ENGLISH.text("window.cannot-start", String.valueOf(e.getMessage())));
            return 1;
        }
    }
}
