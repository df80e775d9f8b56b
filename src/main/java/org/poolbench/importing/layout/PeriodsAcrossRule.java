package org.poolbench.importing.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.importing.Layout;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;

/** A column for each period, and a row for each unit or for each unit and series. */
final class PeriodsAcrossRule implements LayoutRule {
    @Override
    public Layout layout() {
        return Layout.PERIODS_ACROSS;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Table table = sheet.table();
        if (table.header().rows().isEmpty() || !sheet.mayHavePeriodsAcross()) {
            return Optional.empty();
        }
        List<String> headings = headings(table);
        List<Integer> values = periodColumns(sheet, headings);
        if (values.size() < (sheet.insisted() ? 1 : 2)
                || (!sheet.insisted()
                        && values.size()
                                < sheet.numericColumnsExcept(values).stream()
                                        .filter(column -> !holdsNoSeries(table, column))
                                        .count())) {
            return Optional.empty();
        }
        List<Integer> labels = table.columnsExcept(values);
        return sheet.keys().rowLabel(labels).map(unit -> {
            List<Integer> others =
                    labels.stream().filter(column -> column != unit.column()).toList();
            List<Integer> named = Keying.seriesColumns(table, unit.axis().columns(), others, sheet.options());
            return Arrangement.wide(
                    layout(),
                    table,
                    unit.axis(),
                    Arrangement.headers(values, headings::get),
                    named.isEmpty() ? onlySeries(table, others) : new Axis.InColumns(named),
                    values);
        });
    }

    /** Years over months or quarters make one heading. */
    private static List<String> headings(Table table) {
        List<String> lower = table.header().lower(table.grid());
        if (table.header().rows().size() < 2) {
            return table.header().names();
        }
        List<String> upper = table.header().upper(table.grid());
        return IntStream.range(0, lower.size())
                .mapToObj(column -> {
                    String both = upper.get(column) + " " + lower.get(column);
                    return PeriodText.isDated(both)
                            ? both.strip()
                            : PeriodText.isDated(lower.get(column)) ? lower.get(column) : table.name(column);
                })
                .toList();
    }

    private static List<Integer> periodColumns(Sheet sheet, List<String> headings) {
        List<Integer> dated = sheet.table().columns().stream()
                .filter(column -> PeriodText.isDated(headings.get(column)))
                .toList();
        if (!dated.isEmpty()
                || (!sheet.insisted() && sheet.keys().evidentPeriod().isPresent())) {
            return dated;
        }
        // Headers such as 1, 2, 3 or Y2001 are periods only if no other series stands beside them.
        List<Integer> faint = sheet.table().columns().stream()
                .filter(column -> PeriodText.parse(headings.get(column)).isPresent())
                .toList();
        return sheet.insisted()
                        || sheet.numericColumnsExcept(faint).stream()
                                .allMatch(
                                        column -> (sheet.table().profile(column).isWhole() && column < 3)
                                                || holdsNoSeries(sheet.table(), column))
                ? faint
                : List.of();
    }

    /** Whether a column without text holds codes, or no values at all. */
    private static boolean holdsNoSeries(Table table, int column) {
        return table.profile(column).distinct().stream().allMatch(NumberText::isMissingMark)
                || Vocabulary.CODE.match(table.name(column)) > 0;
    }

    /** A column that says the same in every row names the series, if there is one. */
    private static Axis onlySeries(Table table, List<Integer> columns) {
        return columns.stream()
                .filter(column -> table.profile(column).isText()
                        && table.profile(column).distinct().size() == 1
                        && table.body().length > 1)
                .filter(column -> Vocabulary.SERIES.match(table.name(column)) > 0)
                .findFirst()
                .map(column -> new Axis.Fixed(table.profile(column).distinct().get(0)))
                .orElseGet(() -> Arrangement.onlySeries(table));
    }
}
