package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Layer;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.panel.Series;

/** A map of the missing values by unit and period, and their count by series. */
public final class MissingReport {
    private MissingReport() {}

    public static Report of(Observations sample, List<Series> series, UnitChoice choice) {
        Grouping units = sample.units();
        Grouping periods = sample.periods();
        int[] shown = choice.onePage(units.names());
        IntBinaryOperator missing = (position, period) -> {
            int row = sample.index().row(units.id(shown[position]), periods.id(period));
            return row < 0
                    ? series.size()
                    : (int) series.stream().filter(one -> one.isMissing(row)).count();
        };
        List<Layer> layers = List.of(
                tiles(sample, shown, missing, count -> count == 0, 5).named(Text.of("describe.complete")),
                tiles(sample, shown, missing, count -> count > 0 && count < series.size(), 4)
                        .named(Text.of("describe.some-missing")),
                tiles(sample, shown, missing, count -> count > 0 && count == series.size(), Layer.BLACK)
                        .named(Text.of("describe.all-missing")));
        List<String> upwards = IntStream.range(0, shown.length)
                .mapToObj(i -> units.name(shown[shown.length - 1 - i]))
                .toList();
        Block.Table map = Block.Table.of(
                Stream.concat(Stream.of(sample.index().unitName()), periods.names().stream())
                        .map(Value::literal)
                        .toList(),
                LazyList.of(
                        shown.length,
                        position -> LazyList.of(
                                periods.count() + 1,
                                column -> column == 0
                                        ? Value.literal(units.name(shown[position]))
                                        : Value.count(missing.applyAsInt(position, column - 1)))));
        long absent = (long) units.count() * periods.count() - sample.count();
        Block.Table counts = Block.Table.listing(
                Value.keys("report.variable", "describe.present", "describe.missing"),
                series.stream()
                        .map(one -> {
                            long gaps = Arrays.stream(sample.rows())
                                    .filter(one::isMissing)
                                    .count();
                            return List.of(
                                    Value.literal(one.name()),
                                    Value.count((double) sample.count() - gaps),
                                    Value.count((double) gaps + absent));
                        })
                        .toList());
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Single(
                        new Chart(
                                Text.EMPTY,
                                new UnitLines(sample).periods(),
                                new Chart.Categories(upwards),
                                layers,
                                List.of()),
                        90 + 19 * shown.length,
                        map),
                counts));
        if (shown.length < units.count()) {
            blocks.add(0, Block.Paragraph.note("report.units-shown", shown.length, units.count()));
        }
        return new Report(
                Text.of("describe.missing-values"),
                blocks,
                List.of(),
                () -> new Data.Fields().putTable(List.of("series", "present", "missing"), counts));
    }

    private static Layer tiles(
            Observations sample, int[] shown, IntBinaryOperator missing, IntPredicate wanted, int colour) {
        Grouping periods = sample.periods();
        int width = periods.count();
        int[] cells = IntStream.range(0, shown.length * width)
                .filter(cell -> wanted.test(missing.applyAsInt(cell / width, cell % width)))
                .toArray();
        return Layer.of(
                        Layer.Mark.TILES,
                        colour,
                        Arrays.stream(cells)
                                .mapToDouble(cell -> sample.index().timeline().ordinal(periods.id(cell % width)))
                                .toArray(),
                        Arrays.stream(cells)
                                .map(cell -> shown.length - 1 - cell / width)
                                .asDoubleStream()
                                .toArray())
                .telling(point -> Text.of(
                        "describe.missing-tip",
                        sample.units().name(shown[cells[point] / width]),
                        periods.name(cells[point] % width),
                        missing.applyAsInt(cells[point] / width, cells[point] % width)));
    }
}
