package org.poolbench.importing.build;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.grid.TransposedGrid;
import org.poolbench.importing.layout.SheetChoice;
import org.poolbench.importing.value.NumberText;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/**
 * A file without key columns, whose rows are given their units and periods by counting.
 *
 * @param byPeriod whether all units of one period stand together
 * @param transposed whether each series is a row
 * @param corner the address of the first value, if it is not to be found
 */
public record PoolData(int[] units, int[] periods, boolean byPeriod, boolean transposed, Optional<String> corner) {
    public Panel readInto(Panel panel, List<String> names, Source source, Options options, List<Note> notes) {
        SheetChoice choice = SheetChoice.of(source, options);
        Grid sheet = choice.sheets().get(0).grid();
        Grid grid = transposed ? new TransposedGrid(sheet) : sheet;
        int[] start = corner.map(this::position).orElse(new int[2]);
        int[] filled = Arrays.stream(grid.filledRows(grid.rows()))
                .filter(row -> row >= start[0])
                .toArray();
        int[] rows = Arrays.stream(filled)
                .dropWhile(row -> isHeading(grid, row, start[1]))
                .toArray();
        int[] columns = IntStream.range(start[1], grid.columns())
                .filter(column -> Arrays.stream(rows)
                        .anyMatch(row -> !grid.cell(row, column).isEmpty()))
                .toArray();
        int expected = units.length * periods.length;
        if (rows.length != expected) {
            throw UserError.of("import.pool-count", rows.length, units.length, periods.length, expected);
        }
        if (columns.length != names.size()) {
            throw UserError.of("import.pool-names", names.size(), columns.length);
        }
        source.dialect().filter(dialect -> dialect.separator().isSpace() && !transposed).stream()
                .flatMapToInt(dialect -> Arrays.stream(rows).filter(dialect.shortRows()::get))
                .findFirst()
                .ifPresent(row -> {
                    throw UserError.of("import.short-rows", grid.rowName(row));
                });
        List<Stacked.Field> fields = IntStream.range(0, columns.length)
                .mapToObj(j -> new Stacked.Field(
                        names.get(j), "", row -> grid.cell(row, columns[j]), row -> grid.address(row, columns[j])))
                .toList();
        fields.forEach(field -> checkIdentifiers(field, rows, panel.index()));
        notes.addAll(source.notes());
        notes.addAll(choice.notes(sheet.name()::equals));
        Panel result = panel;
        for (Series read :
                PanelBuilder.series(fields, rows, (field, number) -> field.header(), source, options, notes)) {
            result = result.with(place(read, panel));
        }
        return result;
    }

    private int[] position(String address) {
        String letters = address.replaceAll("\\d", "");
        int row = Integer.parseInt(address.substring(letters.length())) - 1;
        int column = IntStream.iterate(0, next -> next + 1)
                .filter(candidate -> Grid.letters(candidate).equalsIgnoreCase(letters))
                .findFirst()
                .orElseThrow();
        return transposed ? new int[] {column, row} : new int[] {row, column};
    }

    private static boolean isHeading(Grid grid, int row, int firstColumn) {
        List<Cell> cells = IntStream.range(firstColumn, grid.columns())
                .mapToObj(column -> grid.cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.stream().noneMatch(cell -> NumberText.of(cell).isNumber())
                && !cells.stream().skip(1).anyMatch(cell -> cell.text().matches("(?i)na|\\.+"));
    }

    private int unitAt(int position) {
        return units[byPeriod ? position % units.length : position / periods.length];
    }

    private int periodAt(int position) {
        return periods[byPeriod ? position / units.length : position % periods.length];
    }

    /** A column that names the pool's units must agree with the counting, or every value would land in the wrong place. */
    private void checkIdentifiers(Stacked.Field field, int[] rows, PanelIndex index) {
        Set<String> known = Arrays.stream(units)
                .mapToObj(index.units()::get)
                .map(Names::foldUnit)
                .collect(Collectors.toSet());
        IntFunction<String> written =
                position -> field.cells().cell(rows[position]).words();
        if (IntStream.range(0, rows.length)
                .allMatch(position -> known.contains(Names.foldUnit(written.apply(position))))) {
            IntStream.range(0, rows.length)
                    .filter(position -> !Names.foldUnit(written.apply(position))
                            .equals(Names.foldUnit(index.units().get(unitAt(position)))))
                    .findFirst()
                    .ifPresent(position -> {
                        throw UserError.of(
                                "import.pool-order",
                                field.address().apply(rows[position]),
                                written.apply(position),
                                index.units().get(unitAt(position)));
                    });
        }
    }

    /** Rows that the file does not cover keep the values that they had. */
    private Series place(Series read, Panel panel) {
        PanelIndex index = panel.index();
        int[] source = new int[index.rows()];
        Arrays.fill(source, -1);
        for (int position = 0; position < units.length * periods.length; position++) {
            int row = index.row(unitAt(position), periodAt(position));
            if (row >= 0) {
                source[row] = position;
            } else if (!read.isMissing(position)) {
                throw UserError.of(
                        "command.no-such-row",
                        index.units().get(unitAt(position)),
                        index.timeline().name(periodAt(position)));
            }
        }
        return read.pick(source).over(panel.find(read.name()), row -> source[row] >= 0);
    }
}
