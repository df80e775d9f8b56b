package org.poolbench.importing.layout;

import java.util.List;
import java.util.Optional;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;

/** Two header rows that cross two of units, periods and series, with the third running down. */
final class TwoHeaderRowsRule implements LayoutRule {
    @Override
    public Layout layout() {
        return Layout.TWO_HEADER_ROWS;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Table table = sheet.table();
        if (table.header().rows().size() < 2) {
            return Optional.empty();
        }
        List<String> upper = table.header().upper(table.grid());
        List<String> lower = table.header().lower(table.grid());
        List<Integer> crossed = sheet.numericColumnsExcept(List.of()).stream()
                .filter(c -> !upper.get(c).isEmpty() && !lower.get(c).isEmpty())
                .toList();
        if (crossed.stream().anyMatch(c -> PeriodText.isDated(upper.get(c) + " " + lower.get(c)))) {
            return Optional.empty();
        }
        return periodsOver(sheet, crossed, lower, upper)
                .or(() -> periodsOver(sheet, crossed, upper, lower))
                .or(() -> periodsDown(sheet, crossed, upper, lower));
    }

    private Optional<Arrangement> periodsOver(
            Sheet sheet, List<Integer> crossed, List<String> periods, List<String> names) {
        List<Integer> values = crossed.stream()
                .filter(column -> PeriodText.isDated(periods.get(column)))
                .toList();
        Axis.InHeader series = Arrangement.headers(values, names::get);
        boolean onlyHeading = series.byColumn().values().stream().allMatch(name -> Vocabulary.PERIOD.match(name) == 2);
        boolean crosses = values.stream().map(periods::get).distinct().count() < values.size()
                || values.stream().map(names::get).distinct().count() == 1;
        if (values.size() < 2 || onlyHeading || !crosses || !sheet.mayHavePeriodsAcross()) {
            return Optional.empty();
        }
        return sheet.keys()
                .rowLabel(sheet.table().columnsExcept(values))
                .filter(unit -> sheet.insisted()
                        || Keying.identify(sheet.table(), unit.axis().columns()))
                .map(unit -> Arrangement.wide(
                        layout(),
                        sheet.table(),
                        unit.axis(),
                        Arrangement.headers(values, periods::get),
                        series,
                        values))
                .map(found -> found.labels(found.unit()).unitLikeness()
                                < found.labels(series).unitLikeness() - 2
                        ? found.swapped()
                        : found);
    }

    private Optional<Arrangement> periodsDown(
            Sheet sheet, List<Integer> crossed, List<String> upper, List<String> lower) {
        return sheet.keys().periodsDown().flatMap(period -> {
            List<Integer> values = crossed.stream()
                    .filter(column -> !period.columns().contains(column))
                    .toList();
            Arrangement found = Arrangement.wide(
                    layout(),
                    sheet.table(),
                    Arrangement.headers(values, lower::get),
                    period,
                    Arrangement.headers(values, upper::get),
                    values);
            Labels below = found.labels(found.unit());
            Labels above = found.labels(found.series());
            if (below.values().size() == values.size() || above.values().size() == values.size()) {
                return Optional.empty();
            }
            return Optional.of(below.areUnitsBeside(above).orElse(true) ? found : found.swapped());
        });
    }
}
