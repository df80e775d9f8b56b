package org.poolbench.workfile;

import java.time.Instant;

/** Marks temporary files with the process that wrote them, so that those of a crashed Poolbench can be told apart. */
public final class Owner {
    /** A process is known by its number and its start, since numbers are used again. */
    public static final String PATTERN = "\\d{1,18}-\\d{1,18}-";

    public static final String THIS_PROCESS = of(ProcessHandle.current());

    private Owner() {}

    private static String of(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) + "-";
    }

    /** @param mark matches {@link #PATTERN} */
    public static boolean isRunning(String mark) {
        return ProcessHandle.of(Long.parseLong(mark.substring(0, mark.indexOf('-'))))
                .filter(process -> of(process).equals(mark))
                .isPresent();
    }
}
