package org.poolbench.importing.grid;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.poolbench.importing.Limits;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/** The grid that a reader fills. */
public final class StoredGrid implements Grid {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
    private static final long FIRST_DAY = LocalDate.of(1, 1, 1).toEpochDay();
    private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay();

    private final String name;
    private final List<StoredColumn> columns = new ArrayList<>();
    private Metadata metadata = Metadata.NONE;
    private int rows;
    private long cells;

    public StoredGrid(String name) {
        this.name = name;
    }

    /** NaN and the infinities leave the cell empty. */
    public void putNumber(int row, int column, double number) {
        if (Double.isFinite(number)) {
            column(row, column).put(row, Cell.Kind.NUMBER, number, 0);
        }
    }

    /** A day beyond the calendar is kept as a number. */
    public void putDate(int row, int column, double epochDay) {
        if (epochDay >= FIRST_DAY && epochDay <= LAST_DAY) {
            column(row, column).put(row, Cell.Kind.DATE, Math.floor(epochDay), 0);
        } else {
            putNumber(row, column, epochDay);
        }
    }

    public void putText(int row, int column, String text) {
        putText(row, column, text.toCharArray(), 0, text.length());
    }

    /** Trims the text, and stores a plain number without making a string of it. */
    public void putText(int row, int column, char[] characters, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isSpace(characters[start])) {
            start++;
        }
        while (end > start && isSpace(characters[end - 1])) {
            end--;
        }
        if (start < end && !putPlainNumber(row, column, characters, start, end)) {
            column(row, column).putText(row, new String(characters, start, end - start));
        }
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && Names.isSpace(c));
    }

    /** Takes only what can be spelt back exactly, so 007 and a 20-digit code stay text. */
    private boolean putPlainNumber(int row, int column, char[] text, int start, int end) {
        int first = text[start] == '-' ? start + 1 : start;
        int mark = -1;
        long digits = 0;
        for (int at = first; at < end; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if ((c == '.' || c == ',') && mark < 0) {
                mark = at;
            } else {
                return false;
            }
        }
        int wholeDigits = (mark < 0 ? end : mark) - first;
        int decimals = mark < 0 ? 0 : end - mark - 1;
        if (wholeDigits == 0
                || wholeDigits > EXACT_DIGITS
                || (wholeDigits > 1 && text[first] == '0')
                || (mark >= 0 && decimals == 0)
                || decimals > StoredColumn.MOST_DECIMALS) {
            return false;
        }
        double magnitude = wholeDigits + decimals <= EXACT_DIGITS
                ? digits / POWERS[decimals]
                : JavaDoubleParser.parseDouble(new String(text, first, end - first).replace(',', '.'));
        Cell.Kind kind = mark < 0 ? Cell.Kind.NUMBER : text[mark] == '.' ? Cell.Kind.POINT : Cell.Kind.COMMA;
        column(row, column).put(row, kind, first > start ? 0 - magnitude : magnitude, decimals);
        return true;
    }

    private StoredColumn column(int row, int column) {
        if (column >= Limits.COLUMNS || row >= Limits.ROWS) {
            throw UserError.of("import.too-wide", Limits.COLUMNS, Limits.ROWS);
        }
        Limits.checkCells(++cells);
        while (columns.size() <= column) {
            columns.add(new StoredColumn());
        }
        rows = Math.max(rows, row + 1);
        return columns.get(column);
    }

    public void describe(Metadata described) {
        this.metadata = described;
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns.size();
    }

    @Override
    public Cell cell(int row, int column) {
        return column < columns.size() ? columns.get(column).cell(row) : Cell.EMPTY;
    }
}
