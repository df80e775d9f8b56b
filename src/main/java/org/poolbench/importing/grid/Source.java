package org.poolbench.importing.grid;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.poolbench.importing.Separator;
import org.poolbench.message.Note;

/** A decoded file: its sheets, and for a text file how it was read. */
public record Source(List<Grid> sheets, Optional<Dialect> dialect, List<Note> notes) {
    /** The sets hold the rows that have more fields than most, and fewer. */
    public record Dialect(Charset encoding, Separator separator, BitSet longRows, BitSet shortRows) {}

    public static Source of(List<? extends Grid> sheets) {
        return new Source(List.copyOf(sheets), Optional.empty(), List.of());
    }
}
