package org.poolbench.importing.table;

import java.util.Optional;
import org.poolbench.importing.grid.Grid;

/** A sheet with parts moved or left out, whose addresses are still the file's. */
public interface SheetView extends Grid {
    record Place(int row, int column) {}

    /** The sheet as the file has it. */
    Grid sheet();

    /** Where a cell of the sheet is in this view; empty if it was left out. */
    Optional<Place> placeOf(int sheetRow, int sheetColumn);

    @Override
    default String name() {
        return sheet().name();
    }
}
