package org.poolbench.importing.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.Vocabulary;

/** A row for each unit, period and series, with a column that names the series and a column of values. */
final class OneValueARowRule implements LayoutRule {
    @Override
    public Layout layout() {
        return Layout.ONE_VALUE_A_ROW;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Table table = sheet.table();
        return sheet.keys().pair().flatMap(pair -> {
            List<Integer> series =
                    Keying.seriesColumns(table, pair.columns(), table.columnsExcept(pair.columns()), sheet.options());
            List<Integer> keys =
                    Stream.concat(pair.columns().stream(), series.stream()).toList();
            if (series.isEmpty()
                    || !(sheet.insisted()
                            || sheet.options().has(ImportOptions.SERIES)
                            || Keying.identify(table, keys))) {
                return Optional.empty();
            }
            return valueColumn(sheet, keys, pair.columns())
                    .map(value -> Arrangement.wide(
                            layout(),
                            table,
                            pair.unit().axis(),
                            pair.period().axis(),
                            new Axis.InColumns(series),
                            List.of(value)));
        });
    }

    private static Optional<Integer> valueColumn(Sheet sheet, List<Integer> keys, List<Integer> unitAndPeriod) {
        Table table = sheet.table();
        List<Integer> numeric = sheet.numericColumnsExcept(keys).stream()
                .filter(column -> !table.profile(column).counts() && !Keying.determine(table, unitAndPeriod, column))
                .toList();
        List<Integer> measured = numeric.stream()
                .filter(column -> !table.profile(column).isWhole()
                        || !table.profile(column).repeats())
                .toList();
        return table.chosen(sheet.options(), ImportOptions.VALUE).or(() -> {
            List<Integer> candidates = measured.isEmpty() ? numeric : measured;
            return candidates.stream()
                    .filter(column -> candidates.size() == 1 || sheet.insisted())
                    .max(Comparator.comparingInt(column -> Vocabulary.VALUE.match(table.name(column))));
        });
    }
}
