package org.poolbench.importing.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Optional;
import org.poolbench.importing.Limits;
import org.poolbench.importing.Separator;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.JoinedGrid;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.grid.StoredGrid;

/** Receives the fields of a text file, and watches for lines whose number of fields is wrong. */
final class TextRows {
    private static final int MOST_EXPECTED = 1 << 20;

    private final StoredGrid grid;
    private final int expectedFields;
    private final boolean shiftHeader;
    private final BitSet longRows = new BitSet();
    private final BitSet shortRows = new BitSet();
    private int row;
    private int rowsEnded;
    private int fields;
    private int lastFilled;

    TextRows(int expectedFields, boolean shiftHeader) {
        this(expectedFields, shiftHeader, 0);
    }

    private TextRows(int expectedFields, boolean shiftHeader, int expectedRows) {
        this.grid = new StoredGrid("", expectedRows);
        this.expectedFields = expectedFields;
        this.shiftHeader = shiftHeader;
    }

    /** A record is stored at its line, so that row numbers in messages are the file's. */
    void begin(long line) {
        row = (int) Math.min(line - 1, Limits.ROWS);
        fields = shiftHeader && grid.rows() == 0 ? 1 : 0;
        lastFilled = 0;
    }

    void add(char[] characters, int from, int to) {
        // An apostrophe keeps a spreadsheet from taking text for a formula, and is no part of the text.
        boolean guarded = to - from > 1 && characters[from] == '\'' && "=+-@".indexOf(characters[from + 1]) >= 0;
        grid.putText(row, fields++, characters, guarded ? from + 1 : from, to);
        lastFilled = to > from ? fields : lastFilled;
    }

    /** See {@link StoredGrid#putPlainField}. */
    int addIfNumber(byte[] line, int from, char separator) {
        int end = grid.putPlainField(row, fields, line, from, separator);
        if (end >= 0) {
            lastFilled = ++fields;
        }
        return end;
    }

    void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    void end() {
        rowsEnded = row + 1;
        if (lastFilled > expectedFields) {
            longRows.set(row);
        } else if (fields < expectedFields) {
            shortRows.set(row);
        }
    }

    /** Fresh rows for a part of the same file. Only the first part has the header. */
    TextRows part(boolean first, long bytes, double linesPerByte) {
        // A field takes two bytes at least, which bounds the memory that a run of short lines could claim.
        double lines = bytes * Math.min(linesPerByte, 0.5 / expectedFields);
        return new TextRows(expectedFields, first && shiftHeader, (int) Math.min(lines, MOST_EXPECTED));
    }

    Source joinedWith(TextRows lower, Separator separator) {
        int seam = rowsEnded;
        lower.longRows.stream().forEach(at -> longRows.set(seam + at));
        lower.shortRows.stream().forEach(at -> shortRows.set(seam + at));
        return source(new JoinedGrid(grid, seam, lower.grid), StandardCharsets.UTF_8, separator);
    }

    Source source(Charset encoding, Separator separator) {
        return source(grid, encoding, separator);
    }

    private Source source(Grid cells, Charset encoding, Separator separator) {
        return Source.of(cells, Optional.of(new Source.Dialect(encoding, separator, longRows, shortRows)));
    }
}
