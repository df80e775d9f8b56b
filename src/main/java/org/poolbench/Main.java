package org.poolbench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.poolbench.cli.Arguments;
import org.poolbench.cli.StandardStreams;
import org.poolbench.cli.Terminal;
import org.poolbench.ui.Launcher;

/** The entry point. It is no JavaFX application itself, so it runs from the class path and {@code run} needs no display. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Libraries would log to the terminal, where only results and our own messages belong. This configures no
        // handler.
        System.setProperty("java.util.logging.config.class", Object.class.getName());

        PrintWriter err = StandardStreams.err();
        System.exit(
                arguments.length == 0
                        ? Launcher.open(Optional.empty(), err)
                        : Terminal.execute(
                                Arguments.withAllLetters(arguments),
                                Path.of(""),
                                StandardStreams.out(),
                                err,
                                file -> Launcher.open(file, err)));
    }
}
