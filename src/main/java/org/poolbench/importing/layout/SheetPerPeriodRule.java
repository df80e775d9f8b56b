package org.poolbench.importing.layout;

import java.util.Optional;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.PeriodText;

/** A sheet that is named for a period, with a row for each unit. */
final class SheetPerPeriodRule implements LayoutRule {
    @Override
    public Layout layout() {
        return Layout.SHEET_PER_PERIOD;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Table table = sheet.table();
        String name = table.grid().name();
        if (!(sheet.insisted()
                ? PeriodText.parse(name).isPresent()
                : PeriodText.isDated(name) && sheet.keys().evidentPeriod().isEmpty())) {
            return Optional.empty();
        }
        return sheet.keys()
                .rowLabel(table.columns())
                .map(unit -> Arrangement.stacked(layout(), table, unit.axis(), new Axis.Fixed(name)));
    }
}
