package org.poolbench.importing.table;

import java.util.List;

/**
 * A run of rows of data in a sheet of several.
 *
 * @param lines the rows of text between this block and the one before, nearest first
 */
record TableBlock(Strip strip, int headerRow, List<Integer> lines, List<Integer> rows) {
    /** The column of the header's first cell. */
    int corner() {
        return strip.filled(headerRow).findFirst().orElseThrow();
    }
}
