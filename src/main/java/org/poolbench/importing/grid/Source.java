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
        return new Source(List.of(new Sheet(grid, false, List.of(), dialect)), dialect, List.of());
    }

    public Source with(Note note) {
        return new Source(
                sheets, dialect, Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public List<Grid> grids() {
        return sheets.stream().map(Sheet::grid).toList();
    }

    /** How the sheet of this name was read, if it was text. */
    public Optional<Dialect> dialectOf(String sheetName) {
        return sheets.stream()
                .filter(sheet -> sheet.grid().name().equals(sheetName))
                .findFirst()
                .flatMap(Sheet::dialect);
    }

    /** Sheets from several files. They have a dialect if all agree in it. */
    public static Source ofFiles(List<Sheet> sheets, List<Note> notes) {
        List<Optional<Dialect>> dialects = sheets.stream()
                .map(sheet -> sheet.dialect()
                        .map(own -> new Dialect(own.encoding(), own.separator(), new BitSet(), new BitSet())))
                .distinct()
                .toList();
        return new Source(
                List.copyOf(sheets), dialects.size() == 1 ? dialects.get(0) : Optional.empty(), List.copyOf(notes));
    }
}
