package org.poolbench.importing.grid;

/** A grid with rows and columns exchanged, whose addresses are still the file's. */
public record TransposedGrid(Grid source, int columns) implements Grid {
    public TransposedGrid(Grid source) {
        this(source, source.rows());
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public int rows() {
        return source.columns();
    }

    @Override
    public Cell cell(int row, int column) {
        return column < columns ? source.cell(column, row) : Cell.EMPTY;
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
