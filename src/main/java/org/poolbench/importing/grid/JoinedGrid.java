package org.poolbench.importing.grid;

/** One grid that goes on in another from a given row. */
public record JoinedGrid(Grid upper, int seam, Grid lower) implements Grid {
    @Override
    public String name() {
        return upper.name();
    }

    @Override
    public int rows() {
        return lower.rows() == 0 ? upper.rows() : seam + lower.rows();
    }

    @Override
    public int columns() {
        return Math.max(upper.columns(), lower.columns());
    }

    @Override
    public Cell cell(int row, int column) {
        return row < seam ? upper.cell(row, column) : lower.cell(row - seam, column);
    }

    @Override
    public boolean isBlank(int row) {
        return row < seam ? upper.isBlank(row) : lower.isBlank(row - seam);
    }

    @Override
    public CellColumn column(int column) {
        CellColumn above = upper.column(column);
        CellColumn below = lower.column(column);
        return new CellColumn() {
            @Override
            public Cell cell(int row) {
                return JoinedGrid.this.cell(row, column);
            }

            @Override
            public void copy(int row, int count, CellArray into, int at) {
                int first = Math.max(0, Math.min(count, seam - row));
                above.copy(row, first, into, at);
                below.copy(row + first - seam, count - first, into, at + first);
            }
        };
    }
}
