package org.poolbench.importing.layout;

import java.util.List;
import java.util.Optional;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.Vocabulary;

/** A column for each unit, and a row for each period or for each period and series. */
final class UnitsAcrossRule implements LayoutRule {
    private final boolean withSeriesColumn;

    /** With a series column the table looks stacked, so that form is tried early and the other one last. */
    UnitsAcrossRule(boolean withSeriesColumn) {
        this.withSeriesColumn = withSeriesColumn;
    }

    @Override
    public Layout layout() {
        return Layout.UNITS_ACROSS;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Table table = sheet.table();
        Optional<Integer> series = table.chosen(sheet.options(), ImportOptions.SERIES)
                .or(() -> table.columns().stream()
                        .limit(5)
                        .filter(column -> Vocabulary.SERIES.match(table.name(column)) == 2
                                && table.profile(column).isText())
                        .findFirst());
        if (table.header().rows().isEmpty() || (withSeriesColumn && series.isEmpty())) {
            return Optional.empty();
        }
        Optional<Axis.InColumns> period = withSeriesColumn
                ? sheet.keys()
                        .evidentPeriod()
                        .filter(axis -> Keying.identify(table, Keying.plus(axis.columns(), series.orElseThrow())))
                : sheet.keys()
                        .periodsDown()
                        .or(() -> sheet.keys().observationsDown().filter(axis -> namesUnits(sheet, axis)));
        return period.flatMap(axis -> {
            List<Integer> values = sheet.numericColumnsExcept(axis.columns()).stream()
                    .filter(column -> !table.name(column).isEmpty()
                            && !table.profile(column).counts())
                    .toList();
            Axis named = withSeriesColumn ? Axis.InColumns.of(series.orElseThrow()) : Arrangement.onlySeries(table);
            boolean hasUnitColumn = table.columns().stream()
                    .limit(5)
                    .anyMatch(column -> Vocabulary.UNIT.match(table.name(column)) == 2);
            return values.isEmpty() || (withSeriesColumn && hasUnitColumn && !sheet.insisted())
                    ? Optional.empty()
                    : Optional.of(Arrangement.wide(
                            layout(), table, Arrangement.headers(values, table::name), axis, named, values));
        });
    }

    /** Numbered rows may as well be a survey's respondents, so the headers must speak for a panel. */
    private static boolean namesUnits(Sheet sheet, Axis period) {
        List<String> headers = sheet.numericColumnsExcept(period.columns()).stream()
                .map(sheet.table()::name)
                .toList();
        return sheet.insisted() || new Labels("", headers).unitLikeness() >= 1.5;
    }
}
