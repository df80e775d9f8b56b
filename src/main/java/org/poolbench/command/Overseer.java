package org.poolbench.command;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.poolbench.workfile.Workspace;

/**
 * Whoever runs commands for a user. It is asked before something is replaced, and may stop the run by throwing a
 * {@link CancellationException}. A program on the command line has nobody to ask.
 */
public interface Overseer {
    Overseer NOBODY = new Overseer() {};

    /** Other data is about to be opened in place of this work. */
    default void beforeReplacingWork(Workspace work) {}

    /** An export is about to take the place of a file that data was read from. */
    default void beforeReplacingDataFile(Path file, Path keptAs) {}

    /** A workfile has been written, and stays written whatever happens to the rest of the run. */
    default void saved(Path file, Workspace work) {}
}
