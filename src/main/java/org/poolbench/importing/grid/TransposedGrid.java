package org.poolbench.importing.grid;

/** A grid with rows and columns exchanged, whose addresses are still the file's. */
public record TransposedGrid(Grid source) implements Grid {
    @Override
    public String name() {
        return source.name();
    }

    @Override
    public int rows() {
        return source.columns();
    }

    @Override
    public int columns() {
        return source.rows();
    }

    @Override
    public Cell cell(int row, int column) {
        return source.cell(column, row);
    }

    @Override
    public String address(int row, int column) {
        return source.address(column, row);
    }

    @Override
    public String rowName(int row) {
        return Grid.letters(row);
    }
}
