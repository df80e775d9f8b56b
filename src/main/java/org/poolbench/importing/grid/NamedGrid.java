package org.poolbench.importing.grid;

/** A grid under another name, as when a file stands for a sheet. */
record NamedGrid(String name, Grid source) implements Grid {
    @Override
    public int rows() {
        return source.rows();
    }

    @Override
    public int columns() {
        return source.columns();
    }

    @Override
    public Cell cell(int row, int column) {
        return source.cell(row, column);
    }

    @Override
    public CellColumn column(int column) {
        return source.column(column);
    }

    @Override
    public Metadata metadata() {
        return source.metadata();
    }

    @Override
    public boolean isBlank(int row) {
        return source.isBlank(row);
    }
}
