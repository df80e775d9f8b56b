package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/**
 * A column of the open panel that a merge matches on: its units, or a series such as an industry code.
 *
 * @param positions gives the position of a row's value in the column, or a negative number if it is missing
 */
record OpenKey(UnitColumn column, IntUnaryOperator positions, boolean isNumericSeries) {
    static OpenKey units(Panel open) {
        return new OpenKey(UnitColumn.of(open.index()), open.index()::unitOf, false);
    }

    static OpenKey named(String name, Panel open) {
        if (open.isUnitColumn(name)) {
            return units(open);
        }
        Series series = open.get(name);
        List<String> values = new ArrayList<>();
        Map<Object, Integer> byValue = new HashMap<>();
        Map<String, Integer> bySpelling = new HashMap<>();
        int[] positions = new int[open.index().rows()];
        for (int row = 0; row < positions.length; row++) {
            Object value =
                    series instanceof Series.Numbers numbers ? numbers.values()[row] : GatheredSeries.text(series, row);
            Integer position = series.isMissing(row) ? Integer.valueOf(-1) : byValue.get(value);
            if (position == null) {
                String text = GatheredSeries.text(series, row);
                position = bySpelling.computeIfAbsent(Names.foldUnit(text), folded -> {
                    values.add(text);
                    return values.size() - 1;
                });
                byValue.put(value, position);
            }
            positions[row] = position;
        }
        return new OpenKey(
                new UnitColumn(series.name(), values), row -> positions[row], series instanceof Series.Numbers);
    }

    String name() {
        return column.heading();
    }
}
