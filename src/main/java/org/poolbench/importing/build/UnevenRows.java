package org.poolbench.importing.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.importing.Layout;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.NumberText;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;

/** A line of a text file with too many or too few fields would put its values under the wrong headers. */
final class UnevenRows {
    private UnevenRows() {}

    static void check(Source.Dialect dialect, Arrangement arrangement, List<Note> notes) {
        if (arrangement.layout() == Layout.TRANSPOSED) {
            return;
        }
        Table table = arrangement.table().inSheet();
        Grid grid = table.grid();
        int last = table.columns().get(table.columns().size() - 1);
        List<String> shifted = dataRows(dialect.longRows(), table)
                .filter(row -> table.name(last).isEmpty()
                        && NumberText.of(grid.cell(row, last)).isNumber())
                .mapToObj(grid::rowName)
                .toList();
        if (!shifted.isEmpty()) {
            throw UserError.of("import.shifted-rows", shifted.get(0));
        }
        List<String> cut =
                dataRows(dialect.shortRows(), table).mapToObj(grid::rowName).toList();
        if (!cut.isEmpty() && dialect.separator().isSpace()) {
            throw UserError.of("import.short-rows", cut.get(0));
        }
        if (!cut.isEmpty()) {
            notes.add(Note.of(Note.Code.UNEVEN_ROWS, "import.uneven-rows", Text.some(cut)));
        }
    }

    /** Rows of the body with at least two numbers; the others are remarks. */
    private static IntStream dataRows(BitSet rows, Table table) {
        return rows.stream()
                .filter(row -> Arrays.binarySearch(table.body(), row) >= 0
                        && table.columns().stream()
                                        .filter(column ->
                                                table.grid().cell(row, column).isNumber())
                                        .limit(2)
                                        .count()
                                == 2);
    }
}
