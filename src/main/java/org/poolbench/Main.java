package org.poolbench;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.poolbench.cli.Arguments;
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

        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        Writer out = new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8), 1 << 16);
        System.exit(
                arguments.length == 0
                        ? Launcher.open(Optional.empty(), err)
                        : Terminal.execute(
                                Arguments.asUtf8(arguments), Path.of(""), out, err, file -> Launcher.open(file, err)));
    }
}
