package org.poolbench.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.LazyList;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Timeline;

/** Draws values over time for each unit. Lines break where a period is absent. */
public record UnitLines(Observations observations) {
    private static final int MOST_OVERLAID = 200;
    private static final int MOST_IN_LEGEND = 12;

    public Chart.Scale periods() {
        Timeline timeline = observations.index().timeline();
        Grouping periods = observations.periods();
        return new Chart.Periods(
                timeline.frequency(),
                timeline.step(),
                new Chart.Span(timeline.ordinal(periods.id(0)), timeline.ordinal(periods.id(periods.count() - 1))));
    }

    public Layer line(int unit, double[] values, Layer.Mark mark, int colour) {
        int[] members = observations.units().members(unit);
        int[] points = Arrays.stream(members)
                .flatMap(i -> i == members[0] || observations.followsOn(i) ? IntStream.of(i) : IntStream.of(-1, i))
                .toArray();
        PanelIndex index = observations.index();
        double[] x = Arrays.stream(points)
                .mapToDouble(
                        i -> i < 0 ? Double.NaN : index.ordinalAt(observations.rows()[i]))
                .toArray();
        double[] y = Arrays.stream(points)
                .mapToDouble(i -> i < 0 ? Double.NaN : values[i])
                .toArray();
        return Layer.of(mark, colour, x, y)
                .telling(point -> Text.of(
                        "report.point",
                        observations.units().name(unit),
                        index.periodAt(observations.rows()[points[point]]),
                        Digits.EVIEWS.format(y[point])));
    }

    /** One small chart for each chosen unit, under a line that says which are shown. */
    public List<Block> multiples(
            UnitChoice choice,
            IntFunction<List<Layer>> layers,
            Chart.Span shared,
            List<Chart.Rule> rules,
            Function<int[], Block.Table> data) {
        Grouping units = observations.units();
        int[] matches = choice.matches(units.names());
        int[] shown = choice.onPage(matches);
        Chart.Scale y = new Chart.Continuous(Text.EMPTY, choice.freeScale() ? Optional.empty() : Optional.of(shared));
        Block.Multiples charts = new Block.Multiples(
                LazyList.of(
                        shown.length,
                        i -> new Chart(
                                Text.literal(units.name(shown[i])), periods(), y, layers.apply(shown[i]), rules)),
                data.apply(Arrays.stream(shown)
                        .flatMap(unit -> Arrays.stream(units.members(unit)))
                        .toArray()));
        return shown.length == units.count()
                ? List.of(charts)
                : List.of(Block.Paragraph.note("report.units-shown", shown.length, units.count()), charts);
    }

    List<Block> overlay(double[] values, Text label, List<Chart.Rule> rules, Block.Table data) {
        Grouping units = observations.units();
        int count = Math.min(units.count(), MOST_OVERLAID);
        List<Layer> layers = IntStream.range(0, count)
                .mapToObj(unit -> {
                    Layer line = line(unit, values, Layer.Mark.LINE, unit);
                    return count <= MOST_IN_LEGEND ? line.named(Text.literal(units.name(unit))) : line;
                })
                .toList();
        Block chart =
                Block.Single.of(new Chart(Text.EMPTY, periods(), Chart.Scale.numbers(label), layers, rules), data);
        return count == units.count()
                ? List.of(chart)
                : List.of(Block.Paragraph.note("report.units-shown", count, units.count()), chart);
    }

    /** The unit, the period and the given values, for some observations. */
    public Block.Table table(int[] chosen, List<Value> headings, List<double[]> columns) {
        PanelIndex index = observations.index();
        List<Value> header = Stream.concat(
                        Stream.of(index.unitName(), index.periodName()).map(Value::literal), headings.stream())
                .toList();
        return Block.Table.listing(header, LazyList.of(chosen.length, i -> {
            int row = observations.rows()[chosen[i]];
            return Stream.concat(
                            Stream.of(index.unitAt(row), index.periodAt(row)).map(Value::literal),
                            columns.stream().map(values -> Value.of(values[chosen[i]])))
                    .toList();
        }));
    }

    public int[] all() {
        return IntStream.range(0, observations.count()).toArray();
    }
}
