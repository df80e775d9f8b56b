package org.poolbench.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;

/** Asks the user for a file. */
public interface FileDialogs {
    record Kind(String description, List<String> extensions) {}

    Optional<Path> open(Window owner, Optional<Path> folder, List<Kind> kinds);

    /** Empty if the user cancels. */
    default List<Path> openSeveral(Window owner, Optional<Path> folder, List<Kind> kinds) {
        return open(owner, folder, kinds).stream().toList();
    }

    Optional<Path> save(Window owner, Optional<Path> folder, String name, Kind kind);
}
