package org.poolbench.importing.grid;

import java.util.Arrays;

/** One sheet of cells. Rows and columns count from 0, and cells beyond the edges are empty. */
public interface Grid {
    /** The sheet's name; empty for a file that has no sheets. */
    String name();

    int rows();

    int columns();

    Cell cell(int row, int column);

    default CellColumn column(int column) {
        return row -> cell(row, column);
    }

    /** Where the user finds the cell, such as C12. */
    default String address(int row, int column) {
        return letters(column) + (row + 1);
    }

    /** What the user calls the row. */
    default String rowName(int row) {
        return Integer.toString(row + 1);
    }

    default Metadata metadata() {
        return Metadata.NONE;
    }

    default boolean isBlank(int row) {
        for (int column = 0; column < columns(); column++) {
            if (!cell(row, column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The rows before {@code end} that hold anything. */
    default int[] filledRows(int end) {
        int[] filled = new int[Math.min(end, 16)];
        int count = 0;
        for (int row = 0; row < end; row++) {
            if (!isBlank(row)) {
                filled = count < filled.length ? filled : Arrays.copyOf(filled, (int) Math.min(end, 16L * count));
                filled[count++] = row;
            }
        }
        return count == filled.length ? filled : Arrays.copyOf(filled, count);
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
