package org.poolbench.ui.importer;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.LazyList;
import org.poolbench.document.Value;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.TransposedGrid;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.table.SheetView;
import org.poolbench.importing.table.Table;
import org.poolbench.ui.view.ValueTable;

/** The file as it is, with the header, unit and period cells marked. */
final class FilePreview {
    private static final int MOST_COLUMNS = 60;

    private FilePreview() {}

    static void show(ValueTable view, Optional<DataFile> file) {
        if (file.flatMap(DataFile::table).isEmpty()) {
            view.display(Block.Table.NONE, ValueTable.Marker.NONE);
            return;
        }
        Table table = file.flatMap(DataFile::table).orElseThrow();
        boolean turned = table.grid() instanceof TransposedGrid;
        Grid grid = table.grid() instanceof TransposedGrid transposed
                ? transposed.source()
                : table.grid() instanceof SheetView rearranged ? rearranged.sheet() : table.grid();
        int columns = Math.min(grid.columns(), MOST_COLUMNS) + 1;
        Block.Table cells = Block.Table.of(
                IntStream.range(0, columns)
                        .mapToObj(column -> Value.literal(column == 0 ? "" : Grid.letters(column - 1)))
                        .toList(),
                LazyList.of(
                        grid.rows(),
                        row -> LazyList.of(
                                columns,
                                column -> Value.literal(
                                        column == 0 ? grid.rowName(row) : shown(grid.cell(row, column - 1))))));
        Optional<Arrangement> arrangement = file.flatMap(DataFile::detection).map(Detection::first);
        view.display(Block.Table.NONE, ValueTable.Marker.NONE)
                .display(
                        cells,
                        (row, column) -> column == 0
                                ? "row-number"
                                : markInSheet(
                                        table, arrangement, turned ? column - 1 : row, turned ? row : column - 1));
    }

    /** A long title would widen its whole column. */
    private static String shown(Cell cell) {
        String text = switch (cell.kind()) {
            case NUMBER -> Digits.DATA.format(cell.number());
            case PERCENT -> Digits.DATA.format(100 * cell.number()) + "%";
            default -> cell.text().replaceAll("\\s+", " ");
        };
        return text.length() > 26 ? text.substring(0, 25) + "…" : text;
    }

    private static String markInSheet(Table table, Optional<Arrangement> arrangement, int row, int column) {
        return table.grid() instanceof SheetView view
                ? view.placeOf(row, column)
                        .map(place -> mark(table, arrangement, place.row(), place.column()))
                        .orElse("ignored")
                : mark(table, arrangement, row, column);
    }

    private static String mark(Table table, Optional<Arrangement> arrangement, int row, int column) {
        boolean header = table.header().rows().contains(row);
        if (!header && Arrays.binarySearch(table.body(), row) < 0) {
            return "ignored";
        }
        if (arrangement
                .filter(found -> holds(found.unit(), found.series(), header, column))
                .isPresent()) {
            return "unit-cell";
        }
        if (arrangement
                .filter(found -> holds(found.period(), found.series(), header, column))
                .isPresent()) {
            return "period-cell";
        }
        return header ? "header-cell" : "";
    }

    private static boolean holds(Axis axis, Axis series, boolean header, int column) {
        return header
                ? axis instanceof Axis.InHeader in
                        && in.byColumn().containsKey(column)
                        && !(series instanceof Axis.InHeader)
                : axis.columns().contains(column);
    }
}
