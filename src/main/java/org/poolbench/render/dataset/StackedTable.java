package org.poolbench.render.dataset;

import java.util.List;
import java.util.regex.Pattern;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** The panel as one table, with a row of names and then a row for each unit and period. */
final class StackedTable {
    private StackedTable() {}

    static Report of(Panel panel) {
        PanelIndex index = panel.index();
        List<Value> units = keys(index.units());
        List<Value> periods = keys(index.timeline().names());
        List<List<Value>> rows = LazyList.of(
                index.rows(),
                row -> LazyList.of(
                        2 + panel.series().size(),
                        column -> column == 0
                                ? units.get(index.unitOf(row))
                                : column == 1
                                        ? periods.get(index.periodOf(row))
                                        : value(panel.series().get(column - 2), row)));
        Block.Table table =
                Block.Table.of(panel.columnNames().stream().map(Value::literal).toList(), rows);
        return new Report(Text.EMPTY, List.of(table), List.of(), Data.Fields::new);
    }

    /** Whether they are whole numbers that lose nothing by being stored as such, as 007 would. */
    static boolean areNumbers(List<String> names) {
        return names.stream().allMatch(Pattern.compile("0|-?[1-9]\\d{0,14}").asMatchPredicate());
    }

    private static List<Value> keys(List<String> names) {
        boolean numbers = areNumbers(names);
        return names.stream()
                .map(name -> numbers ? Value.count(Double.parseDouble(name)) : Value.literal(name))
                .toList();
    }

    private static Value value(Series series, int row) {
        return series instanceof Series.Numbers numbers
                ? Value.of(numbers.values()[row], Digits.DATA)
                : Value.literal(((Series.Words) series).values()[row]);
    }
}
