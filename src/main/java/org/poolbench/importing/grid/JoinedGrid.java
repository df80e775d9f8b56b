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
}
