package org.poolbench.importing.grid;

/** One sheet of cells. Rows and columns count from 0, and cells beyond the edges are empty. */
public interface Grid {
    /** The sheet's name; empty for a file that has no sheets. */
    String name();

    int rows();

    int columns();

    Cell cell(int row, int column);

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

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
