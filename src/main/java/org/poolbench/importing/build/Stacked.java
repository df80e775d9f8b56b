package org.poolbench.importing.build;

import java.util.List;
import java.util.function.IntFunction;
import org.poolbench.importing.grid.CellColumn;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.table.GatheredGrid;
import org.poolbench.importing.table.Table;
import org.poolbench.message.Note;

/**
 * Any layout seen as one row for each unit and period, still in the file's own cells.
 *
 * @param place what the user calls a row, for messages
 */
record Stacked(
        String unitName,
        String periodName,
        KeyColumn units,
        KeyColumn periods,
        List<Field> fields,
        IntFunction<String> place) {
    /** A future series. */
    record Field(String header, String label, CellColumn cells, IntFunction<String> address) {}

    static Stacked of(List<Arrangement> parts, List<Note> notes) {
        Arrangement first = parts.get(0);
        boolean alreadyStacked = parts.size() == 1
                && !(first.table().grid() instanceof GatheredGrid blocks && blocks.isRagged())
                && first.series() instanceof Axis.InHeader
                && first.extras().isEmpty()
                && !(first.unit() instanceof Axis.InHeader)
                && !(first.period() instanceof Axis.InHeader);
        return alreadyStacked ? view(first, notes) : new Reshaper(parts).reshape(notes);
    }

    private static Stacked view(Arrangement part, List<Note> notes) {
        Table table = part.table();
        Grid grid = table.grid();
        int[] body = table.body();
        RowKeys keys = RowKeys.of(part, notes);
        List<Field> fields = part.values().stream()
                .map(column -> {
                    int at = column;
                    return new Field(
                            table.name(at),
                            table.header().labels().get(at),
                            grid.column(at).atRows(body),
                            row -> grid.address(body[row], at));
                })
                .toList();
        return new Stacked(
                keyName(part, part.unit()),
                keyName(part, part.period()),
                keys.units(),
                keys.periods(),
                fields,
                row -> grid.rowName(body[row]));
    }

    /** Empty unless the keys come from one column that has a name of its own. */
    static String keyName(Arrangement part, Axis axis) {
        boolean named = axis.columns().size() == 1
                && !part.table()
                        .grid()
                        .metadata()
                        .internal()
                        .contains(axis.columns().get(0));
        return named ? part.table().name(axis.columns().get(0)) : "";
    }

    int rows() {
        return units.size();
    }
}
