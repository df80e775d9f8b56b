package org.poolbench.importing.format;

import org.poolbench.importing.grid.StoredGrid;

/** Stores a number that Excel shows as a date. */
record ExcelDates(boolean from1904) {
    private static final int DAYS_1900_TO_1970 = 25_569;
    private static final int DAYS_1904_TO_1970 = 24_107;

    void put(StoredGrid grid, int row, int column, double serial) {
        // A year typed into a cell that has a date format would otherwise become a day in 1905.
        if (serial < 1 || (serial >= 1800 && serial <= 2200 && serial == Math.rint(serial))) {
            grid.putNumber(row, column, serial);
        } else {
            grid.putDate(row, column, serial + 1e-6 - (from1904 ? DAYS_1904_TO_1970 : DAYS_1900_TO_1970));
        }
    }
}
