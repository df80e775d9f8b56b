package org.poolbench.ui.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** A user who answers as the test says, and remembers the questions. */
final class Answers implements Questions {
    final List<String> asked = new ArrayList<>();
    boolean cancels;
    Optional<Path> saveTo = Optional.empty();

    @Override
    public Optional<Path> whereToSave() {
        hear("unsaved work");
        return saveTo;
    }

    @Override
    public void confirmReplacing(Path dataFile, Path keptAs) {
        hear("replace " + dataFile.getFileName());
    }

    private void hear(String question) {
        asked.add(question);
        if (cancels) {
            throw new CancellationException();
        }
    }
}
