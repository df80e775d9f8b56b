package org.poolbench.importing.grid;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import org.poolbench.importing.Limits;
import org.poolbench.panel.Names;

/** The grid that a reader fills. */
public final class StoredGrid implements Grid {

    private static final long FIRST_DAY = LocalDate.of(1, 1, 1).toEpochDay();
    private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay();

    private final String name;
    private final int expectedRows;
    private final PlainNumber plain = new PlainNumber();
    private final BitSet filledRows = new BitSet();
    private StoredColumn[] columns = new StoredColumn[0];
    private int width;
    private int lastRow = -1;
    private Metadata metadata = Metadata.NONE;

    private long cells;

    public StoredGrid(String name) {
        this(name, 0);
    }

    public StoredGrid(String name, int expectedRows) {
        this.expectedRows = expectedRows;
        this.name = name;
    }

    /** NaN and the infinities leave the cell empty. */
    public void putNumber(int row, int column, double number) {
        if (Double.isFinite(number)) {
            receiving(row, column).put(row, CellArray.form(Cell.Kind.NUMBER, 0), number);
        }
    }

    public void putPercent(int row, int column, double fraction) {
        if (Double.isFinite(fraction)) {
            receiving(row, column).put(row, CellArray.form(Cell.Kind.PERCENT, 0), fraction);
        }
    }

    public static boolean isInCalendar(double epochDay) {
        return epochDay >= FIRST_DAY && epochDay <= LAST_DAY;
    }

    /** A day beyond the calendar is kept as a number. */
    public void putDate(int row, int column, double epochDay) {
        if (isInCalendar(epochDay)) {
            receiving(row, column).put(row, CellArray.form(Cell.Kind.DATE, 0), Math.floor(epochDay));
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
        if (start == end) {
            return;
        }
        if (plain.readWhole(characters, start, end)) {
            receiving(row, column).put(row, plain.form, plain.value);
        } else {
            receiving(row, column).putText(row, new String(characters, start, end - start));
        }
    }

    /**
     * Stores the field that starts at {@code from} if it is a plain number, which spares a search for its end.
     *
     * @param line has a line feed somewhere after {@code from}
     * @return the position of the separator or line end after the number, or -1 if nothing was stored
     */
    public int putPlainField(int row, int column, byte[] line, int from, char separator) {
        int end = plain.read(line, from, line.length, separator);
        if (end < 0 || (line[end] != separator && line[end] != '\n' && line[end] != '\r')) {
            return -1;
        }
        receiving(row, column).put(row, plain.form, plain.value);
        return end;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c > '~' && Names.isSpace(c));
    }

    private StoredColumn receiving(int row, int column) {
        if (row != lastRow || column >= width) {
            reach(row, column);
        }
        Limits.checkCells(++cells);
        return columns[column];
    }

    private void reach(int row, int column) {
        Limits.checkPlace(row, column);
        if (column >= columns.length) {
            columns = Arrays.copyOf(columns, 2 * column + 1);
        }
        while (width <= column) {
            columns[width++] = new StoredColumn(expectedRows);
        }
        filledRows.set(row);
        lastRow = row;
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
        return filledRows.length();
    }

    @Override
    public int columns() {
        return width;
    }

    @Override
    public Cell cell(int row, int column) {
        return column < width ? columns[column].cell(row) : Cell.EMPTY;
    }

    @Override
    public CellColumn column(int column) {
        return column < width ? columns[column] : Grid.super.column(column);
    }

    @Override
    public boolean isBlank(int row) {
        return !filledRows.get(row);
    }
}
