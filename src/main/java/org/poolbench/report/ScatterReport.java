package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;

/** A scatter coloured by unit, with the pooled, within and between lines, which shows why fixed effects change a slope. */
public final class ScatterReport {
    private static final int MOST_POINTS = 20_000;
    private static final int MOST_WITH_OWN_LINES = 60;
    private static final int COLOURS = 12;

    private final Observed x;
    private final Observed y;
    private final Grouping units;

    private ScatterReport(Observed x, Observed y) {
        this.x = x;
        this.y = y;
        this.units = x.observations().units();
    }

    /** The two series are on the same rows. */
    public static Report of(Observed x, Observed y) {
        return new ScatterReport(x, y).report();
    }

    private Report report() {
        double pooled = slope(x.values(), y.values());
        double within = units.variesWithin(x.values()) ? slope(x.deviations(), y.deviations()) : Double.NaN;
        double between = slope(x.unitMeans(), y.unitMeans());
        int stride = (x.values().length + MOST_POINTS - 1) / MOST_POINTS;
        List<Layer> layers = new ArrayList<>(points(stride));
        if (units.count() <= MOST_WITH_OWN_LINES && !Double.isNaN(within)) {
            IntStream.range(0, units.count())
                    .forEach(unit -> layers.add(line(
                            Layer.Mark.LINE, unit, x.in(Dimension.UNIT, unit), y.in(Dimension.UNIT, unit), within)));
        }
        layers.add(line(Layer.Mark.BOLD_LINE, Layer.BLACK, x.values(), y.values(), pooled)
                .named(legend("report.pooled", pooled)));
        layers.add(
                line(Layer.Mark.BOLD_LINE, 1, x.values(), y.values(), within).named(legend("report.within", within)));
        layers.add(line(Layer.Mark.DASHED_LINE, Layer.BLACK, x.unitMeans(), y.unitMeans(), between)
                .named(legend("report.between", between)));
        Chart chart = new Chart(
                Text.EMPTY,
                Chart.Scale.numbers(Text.literal(x.key())),
                new Chart.Continuous(Text.literal(y.key()), Optional.of(Chart.Span.of(Arrays.stream(y.values())))),
                layers,
                List.of());
        Block.Table data = GraphReports.table(
                List.of(x, y), IntStream.range(0, x.values().length).toArray());
        List<Note> notes = new ArrayList<>(List.of(Note.information("describe.scatter-note")));
        if (stride > 1) {
            notes.add(Note.information("describe.scatter-thinned", stride));
        }
        return new Report(
                Text.of("describe.scatter-of", y.key(), x.key()),
                List.of(Block.Single.of(chart, data)),
                notes,
                () -> new Data.Fields()
                        .put(
                                "slopes",
                                new Data.Fields()
                                        .put("pooled", pooled)
                                        .put("within", within)
                                        .put("between", between))
                        .putTable(data));
    }

    private static double slope(double[] across, double[] up) {
        return Vectors.varies(across)
                ? Vectors.dot(Vectors.centred(across), Vectors.centred(up)) / Vectors.variation(across)
                : Double.NaN;
    }

    private static Text legend(String key, double slope) {
        return Text.of(
                "describe.slope", Text.of(key), new Value.Figure(slope, Digits.significant(4, 6), "", "").shown());
    }

    private List<Layer> points(int stride) {
        return IntStream.range(0, Math.min(COLOURS, units.count()))
                .mapToObj(colour -> {
                    int[] shown = IntStream.range(0, x.values().length)
                            .filter(i -> i % stride == 0 && units.levelOf(i) % COLOURS == colour)
                            .toArray();
                    return Layer.of(
                                    Layer.Mark.POINTS,
                                    colour,
                                    Vectors.pick(x.values(), shown),
                                    Vectors.pick(y.values(), shown))
                            .telling(point -> Text.of(
                                    "report.point",
                                    units.name(units.levelOf(shown[point])),
                                    x.observations()
                                            .index()
                                            .periodAt(x.observations().rows()[shown[point]]),
                                    Digits.EVIEWS.format(y.values()[shown[point]])));
                })
                .toList();
    }

    /** Through the means, across the range of x. */
    private static Layer line(Layer.Mark mark, int colour, double[] across, double[] up, double slope) {
        Chart.Span span = Chart.Span.of(Arrays.stream(across));
        double[] ends = {span.low(), span.high()};
        return Layer.of(
                mark,
                colour,
                ends,
                Arrays.stream(ends)
                        .map(end -> Vectors.mean(up) + slope * (end - Vectors.mean(across)))
                        .toArray());
    }
}
