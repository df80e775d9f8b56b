package org.poolbench.importing.grid;

/** A grid in which one column of comma-separated keys, as in Eurostat's files, is spread over several. */
public record UnpackedGrid(Grid source, int packed, int parts) implements Grid {
    @Override
    public String name() {
        return source.name();
    }

    @Override
    public int rows() {
        return source.rows();
    }

    @Override
    public int columns() {
        return source.columns() + parts - 1;
    }

    @Override
    public Cell cell(int row, int column) {
        Cell cell = source.cell(row, original(column));
        if (original(column) != packed) {
            return cell;
        }
        // After a backslash, the header names what runs across.
        String[] keys = cell.text().replaceFirst("\\\\.*", "").split(",", -1);
        return column - packed < keys.length ? Cell.text(keys[column - packed].strip()) : Cell.EMPTY;
    }

    private int original(int column) {
        return column < packed ? column : Math.max(packed, column - parts + 1);
    }

    @Override
    public String address(int row, int column) {
        return source.address(row, original(column));
    }
}
