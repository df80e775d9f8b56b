package org.poolbench.importing.grid;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.importing.Separator;
import org.poolbench.message.Note;

/** A decoded file: its sheets, and for a text file how it was read. */
public record Source(List<Sheet> sheets, Optional<Dialect> dialect, List<Note> notes) {
    /** The sets hold the rows that have more fields than most, and fewer. */
    public record Dialect(Charset encoding, Separator separator, BitSet longRows, BitSet shortRows) {}

    public static Source of(List<Sheet> sheets) {
        return new Source(List.copyOf(sheets), Optional.empty(), List.of());
    }

    /** A file that has no sheets. */
    public static Source of(Grid grid, Optional<Dialect> dialect) {
        return new Source(List.of(new Sheet(grid, false, List.of())), dialect, List.of());
    }

    public Source with(Note note) {
        return new Source(
                sheets, dialect, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public List<Grid> grids() {
        return sheets.stream().map(Sheet::grid).toList();
    }
}
