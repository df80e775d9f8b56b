package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.series.Observed;
import org.poolbench.inference.series.Summary;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;

/** Lines, box plots and histograms of series. */
public final class GraphReports {
    private static final double HALF_BOX = 0.3;

    private GraphReports() {}

    public static Report lines(List<Observed> series) {
        List<Block> blocks = series.stream()
                .flatMap(one -> {
                    UnitLines lines = new UnitLines(one.observations());
                    return lines
                            .overlay(one.values(), Text.literal(one.key()), List.of(), table(List.of(one), lines.all()))
                            .stream();
                })
                .toList();
        return report(Text.of("describe.lines-of", names(series)), blocks);
    }

    /** @param series on the same rows */
    public static Report smallLines(List<Observed> series, UnitChoice choice) {
        UnitLines lines = new UnitLines(series.get(0).observations());
        IntFunction<List<Layer>> layers = unit -> IntStream.range(0, series.size())
                .mapToObj(i -> {
                    Layer line = lines.line(unit, series.get(i).values(), Layer.Mark.LINE, i);
                    return series.size() > 1
                            ? line.named(Text.literal(series.get(i).key()))
                            : line;
                })
                .toList();
        Chart.Span shared = Chart.Span.of(series.stream().map(Observed::values).flatMapToDouble(Arrays::stream));
        return report(
                Text.of("describe.lines-of", names(series)),
                lines.multiples(choice, layers, shared, List.of(), rows -> table(series, rows)));
    }

    public static Report histograms(List<Observed> series) {
        return report(
                Text.of("describe.histogram-of", names(series)),
                series.stream()
                        .<Block>map(one -> Histograms.of(one.values(), Text.literal(one.key())))
                        .toList());
    }

    public static Report boxPlots(List<Observed> series, Dimension dimension, UnitChoice choice) {
        List<Block> blocks = new ArrayList<>();
        for (Observed one : series) {
            Grouping groups = one.observations().by(dimension);
            int[] shown = choice.onePage(groups.names());
            blocks.add(boxPlot(one, dimension, shown));
            if (shown.length < groups.count()) {
                blocks.add(Block.Paragraph.note(
                        "describe.levels-shown", shown.length, groups.count(), dimension.plural()));
            }
        }
        blocks.add(Block.Paragraph.note("describe.box-note"));
        return report(Text.of("describe.box-plot-of", names(series)), blocks);
    }

    private static Block boxPlot(Observed series, Dimension dimension, int[] levels) {
        Grouping groups = series.observations().by(dimension);
        List<Layer> layers = new ArrayList<>();
        List<List<Value>> rows = new ArrayList<>();
        for (int i = 0; i < levels.length; i++) {
            double[] values = series.in(dimension, levels[i]);
            Summary box = Summary.of(values);
            layers.addAll(box(values, box, levels.length - 1.0 - i, groups.name(levels[i])));
            rows.add(Stream.concat(
                            Stream.of(Value.literal(groups.name(levels[i]))),
                            DoubleStream.of(
                                            box.min(),
                                            box.lowerQuartile(),
                                            box.median(),
                                            box.upperQuartile(),
                                            box.max())
                                    .mapToObj(Value::of))
                    .toList());
        }
        List<String> upwards = IntStream.range(0, levels.length)
                .mapToObj(i -> groups.name(levels[levels.length - 1 - i]))
                .toList();
        List<Value> header = Stream.concat(
                        Stream.of(Value.of(dimension.title())),
                        Value.keys(
                                "describe.min",
                                "describe.lower-quartile",
                                "describe.median",
                                "describe.upper-quartile",
                                "describe.max")
                                .stream())
                .toList();
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        Chart.Scale.numbers(Text.literal(series.key())),
                        new Chart.Categories(upwards),
                        layers,
                        List.of()),
                90 + levels.length * (levels.length > 20 ? 19 : 28),
                Block.Table.of(header, rows));
    }

    private static List<Layer> box(double[] values, Summary box, double y, String name) {
        double low = box.lowerQuartile();
        double high = box.upperQuartile();
        DoublePredicate inside = value -> value >= low - 1.5 * (high - low) && value <= high + 1.5 * (high - low);
        Chart.Span whiskers = Chart.Span.of(Arrays.stream(values).filter(inside));
        double[] outliers = Arrays.stream(values).filter(inside.negate()).toArray();
        double gap = Double.NaN;
        return List.of(
                Layer.of(
                        Layer.Mark.LINE,
                        0,
                        new double[] {low, high, high, low, low, gap, whiskers.low(), low, gap, high, whiskers.high()},
                        new double[] {
                            y - HALF_BOX, y - HALF_BOX, y + HALF_BOX, y + HALF_BOX, y - HALF_BOX, gap, y, y, gap, y, y
                        }),
                Layer.of(Layer.Mark.BOLD_LINE, 1, Vectors.filled(2, box.median()), new double[] {
                            y - HALF_BOX, y + HALF_BOX
                        })
                        .telling(point -> Text.of("report.named-value", name, Digits.EVIEWS.format(box.median()))),
                Layer.of(Layer.Mark.POINTS, Layer.GREY, outliers, Vectors.filled(outliers.length, y))
                        .telling(point -> Text.of("report.named-value", name, Digits.EVIEWS.format(outliers[point]))));
    }

    static Block.Table table(List<Observed> series, int[] observations) {
        return new UnitLines(series.get(0).observations())
                .table(
                        observations,
                        series.stream().map(one -> Value.literal(one.key())).toList(),
                        series.stream().map(Observed::values).toList());
    }

    private static Text names(List<Observed> series) {
        return Text.some(series.stream().map(Observed::key).toList());
    }

    private static Report report(Text title, List<Block> blocks) {
        return new Report(
                title,
                blocks,
                List.of(),
                () -> new Data.Fields()
                        .put(
                                "graphs",
                                new Data.Items(blocks.stream()
                                        .filter(Block.Picture.class::isInstance)
                                        .map(picture -> new Data.Fields().putTable(((Block.Picture) picture).data()))
                                        .toList())));
    }
}
