package org.poolbench.importing;

import org.poolbench.message.UserError;

/** The sizes beyond which a file is refused. They are far above real use. */
public final class Limits {
    public static final long FILE_BYTES = 4L << 30;
    public static final long UNPACKED_BYTES = 2L << 30;
    public static final int ARCHIVE_ENTRIES = 10_000;
    public static final int ARCHIVE_DEPTH = 3;
    public static final long CELLS = 200_000_000;
    public static final int ROWS = 100_000_000;
    public static final int COLUMNS = 100_000;
    public static final int CELL_CHARACTERS = 1 << 20;

    private Limits() {}

    public static void checkCells(long cells) {
        if (cells > CELLS) {
            throw UserError.of("import.too-many-cells", CELLS);
        }
    }

    public static void checkUnpacked(long bytes) {
        if (bytes > UNPACKED_BYTES || bytes < 0) {
            throw UserError.of("import.unpacks-too-large", UNPACKED_BYTES >> 30);
        }
    }

    /** @param row counted from 0, like the column */
    public static void checkPlace(long row, long column) {
        if (column >= COLUMNS || row >= ROWS) {
            throw UserError.of("import.too-wide", COLUMNS, ROWS);
        }
    }
}
