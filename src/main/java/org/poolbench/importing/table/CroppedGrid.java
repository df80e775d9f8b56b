package org.poolbench.importing.table;

import java.util.BitSet;
import java.util.Optional;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.CellColumn;
import org.poolbench.importing.grid.Grid;

/** A sheet in which some columns count as empty. */
record CroppedGrid(Grid sheet, BitSet leftOut) implements SheetView {
    @Override
    public int rows() {
        return sheet.rows();
    }

    @Override
    public int columns() {
        return leftOut.previousClearBit(sheet.columns() - 1) + 1;
    }

    @Override
    public Cell cell(int row, int column) {
        return leftOut.get(column) ? Cell.EMPTY : sheet.cell(row, column);
    }

    @Override
    public CellColumn column(int column) {
        return leftOut.get(column) ? row -> Cell.EMPTY : sheet.column(column);
    }

    @Override
    public Optional<Place> placeOf(int sheetRow, int sheetColumn) {
        return leftOut.get(sheetColumn) ? Optional.empty() : Optional.of(new Place(sheetRow, sheetColumn));
    }
}
