package org.poolbench.ui.kit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** What a running command waits to ask the user. If they cancel, a {@link CancellationException} ends the run. */
public interface Questions {
    /** Where to save unsaved work before other data is opened; empty to discard it. */
    Optional<Path> whereToSave();

    void confirmReplacing(Path dataFile, Path keptAs);
}
