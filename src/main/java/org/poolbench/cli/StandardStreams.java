package org.poolbench.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.poolbench.message.OperatingSystem;

/** Files and pipes get UTF-8 on every system, and a Windows console gets the letters themselves. */
public final class StandardStreams {
    private StandardStreams() {}

    public static Writer out() {
        return new BufferedWriter(writer(FileDescriptor.out, WindowsConsole.OUTPUT), 1 << 16);
    }

    public static PrintWriter err() {
        return new PrintWriter(new BufferedWriter(writer(FileDescriptor.err, WindowsConsole.ERROR)), true);
    }

    private static Writer writer(FileDescriptor descriptor, int onWindows) {
        return console(onWindows)
                .orElseGet(() -> new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8));
    }

    private static Optional<Writer> console(int stream) {
        try {
            return OperatingSystem.current() == OperatingSystem.WINDOWS ? WindowsConsole.of(stream) : Optional.empty();
        } catch (LinkageError forbiddenByPolicy) {
            return Optional.empty();
        }
    }
}
