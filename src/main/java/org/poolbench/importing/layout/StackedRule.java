package org.poolbench.importing.layout;

import java.util.Comparator;
import java.util.Optional;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;

/** One row for each unit and period, in any order, and one column for each series. */
final class StackedRule implements LayoutRule {
    @Override
    public Layout layout() {
        return Layout.STACKED;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Table table = sheet.table();
        if (sheet.keys().numbersRows()) {
            return sheet.keys().units(table.columns()).stream()
                    .min(Comparator.comparing(
                            unit -> !table.profile(unit.column()).repeats()))
                    .map(unit -> Arrangement.stacked(layout(), table, unit.axis(), new Axis.Counted()));
        }
        return sheet.keys()
                .pair()
                .map(pair -> Arrangement.stacked(
                        layout(), table, pair.unit().axis(), pair.period().axis()));
    }
}
