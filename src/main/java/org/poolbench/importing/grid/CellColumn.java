package org.poolbench.importing.grid;

/** The cells of one column, by row. */
@FunctionalInterface
public interface CellColumn {
    Cell cell(int row);

    /** Copies neighbouring rows, which a stored column does without making a cell of each. */
    default void copy(int row, int count, CellArray into, int at) {
        for (int i = 0; i < count; i++) {
            into.set(at + i, cell(row + i));
        }
    }

    /** A view of some rows, which must ascend. */
    default CellColumn atRows(int[] rows) {
        CellColumn all = this;
        return new CellColumn() {
            @Override
            public Cell cell(int row) {
                return all.cell(rows[row]);
            }

            @Override
            public void copy(int row, int count, CellArray into, int at) {
                if (rows[row + count - 1] - rows[row] == count - 1) {
                    all.copy(rows[row], count, into, at);
                } else {
                    copy(row, count / 2, into, at);
                    copy(row + count / 2, count - count / 2, into, at + count / 2);
                }
            }
        };
    }
}
