package org.poolbench.importing;

import org.poolbench.message.UserError;

/** The sizes beyond which a file is refused. They are far above real use. */
public final class Limits {
    public static final long FILE_BYTES = 4L << 30;
    public static final long UNPACKED_BYTES = 2L << 30;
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
}
