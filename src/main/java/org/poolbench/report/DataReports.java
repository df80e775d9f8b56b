package org.poolbench.report;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.importing.Imported;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** The data itself, and what was done to it. */
public final class DataReports {
    private DataReports() {}

    public static Report imported(String fileName, Imported imported) {
        Panel panel = imported.panel();
        List<String> names = panel.series().stream().map(Series::name).toList();
        Block facts = new Block.Facts(List.of(
                Block.Facts.fact("report.layout", imported.description()),
                Block.Facts.fact("report.panel", panel.summary()),
                Block.Facts.fact("report.series", Text.some(names))));
        return new Report(Text.of("report.imported", fileName), List.of(facts), imported.notes(), () -> shape(panel));
    }

    public static Data.Fields shape(Panel panel) {
        PanelIndex index = panel.index();
        return new Data.Fields()
                .put("unit", index.unitName())
                .put("period", index.periodName())
                .put("frequency", Keys.camel(index.timeline().frequency()))
                .put("observations", index.rows())
                .put("crossSections", index.units().size())
                .put("periods", index.timeline().size())
                .put("balanced", new Data.Flag(index.isBalanced()))
                .put(
                        "names",
                        Data.Items.words(
                                panel.series().stream().map(Series::name).toList()));
    }

    /** The given rows, each with its unit, its period and the series. */
    public static Block.Table table(PanelIndex index, int[] rows, List<Series> series) {
        List<Value> header = Stream.concat(
                        Stream.of(index.unitName(), index.periodName()),
                        series.stream().map(Series::name))
                .map(Value::literal)
                .toList();
        return Block.Table.of(
                header,
                LazyList.of(
                        rows.length,
                        i -> LazyList.of(header.size(), column -> switch (column) {
                            case 0 -> Value.literal(index.unitAt(rows[i]));
                            case 1 -> Value.literal(index.periodAt(rows[i]));
                            default -> value(series.get(column - 2), rows[i]);
                        })));
    }

    public static Report sheet(Block.Table table) {
        return new Report(
                Text.of("report.data"),
                List.of(table),
                List.of(),
                () -> new Data.Fields()
                        .putTable(
                                table.header().stream()
                                        .map(name -> name.shown(Translator.ENGLISH))
                                        .toList(),
                                table));
    }

    /** A series in one row, which is negative where the panel has none. */
    public static Value value(Series series, int row) {
        if (series instanceof Series.Words words) {
            return Value.literal(row < 0 ? "" : words.values()[row]);
        }
        return Value.of(row < 0 ? Double.NaN : ((Series.Numbers) series).values()[row], Digits.DATA);
    }
}
