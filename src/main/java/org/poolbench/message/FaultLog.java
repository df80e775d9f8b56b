package org.poolbench.message;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The file in which Poolbench keeps the traces of its own faults, for the user to send with a report. */
public final class FaultLog {
    private static final int MOST_CHARACTERS = 200_000;

    private FaultLog() {}

    public static Path file() {
        return Path.of(System.getProperty("user.home"), ".poolbench", "faults.log");
    }

    /** Logs a fault, and says what to tell the user. */
    static synchronized Text report(Throwable fault) {
        String log = entry(fault) + read();
        try {
            Files.createDirectories(file().getParent());
            // Unlike writeString, this accepts half a character, which cutting may leave.
            Files.write(
                    file(),
                    log.substring(0, Math.min(log.length(), MOST_CHARACTERS)).getBytes(StandardCharsets.UTF_8));
            return Text.of("common.internal-error", file().toString());
        } catch (IOException | InvalidPathException unwritable) {
            return Text.of("common.internal-error-unlogged", Version.current(), String.valueOf(fault));
        }
    }

    private static String entry(Throwable fault) {
        StringWriter entry = new StringWriter();
        PrintWriter out = new PrintWriter(entry);
        out.printf(
                "%s  Poolbench %s, Java %s, %s %s%n",
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                Version.current(),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
        fault.printStackTrace(out);
        out.println();
        return entry.toString();
    }

    /** With the newest fault first; empty if there has been none. */
    public static synchronized String read() {
        try {
            return new String(Files.readAllBytes(file()), StandardCharsets.UTF_8);
        } catch (IOException | InvalidPathException none) {
            return "";
        }
    }
}
