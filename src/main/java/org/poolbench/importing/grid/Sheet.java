package org.poolbench.importing.grid;

import java.util.List;
import java.util.Optional;
import org.poolbench.message.Note;

/**
 * @param notes what the user must hear if this sheet is read
 * @param dialect how it was read, if it was a text file of its own
 */
public record Sheet(Grid grid, boolean hidden, List<Note> notes, Optional<Source.Dialect> dialect) {
    public Sheet(Grid grid, boolean hidden, List<Note> notes) {
        this(grid, hidden, notes, Optional.empty());
    }

    public Sheet named(String name) {
        return new Sheet(new NamedGrid(name, grid), hidden, notes, dialect);
    }
}
