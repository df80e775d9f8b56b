package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;

/** Estimates in rank order, each with its interval. */
final class DotPlot {
    private static final int MOST_NAMED = 60;
    private static final int MOST_WITH_INTERVALS = 2000;

    private DotPlot() {}

    /**
     * @param margins half the length of each interval
     * @param reference where a line is drawn
     */
    static Block.Single of(Text quantity, Grouping levels, double[] estimates, double[] margins, double reference) {
        int count = levels.count();
        int[] ranked = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(level -> estimates[level]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] x = Vectors.pick(estimates, ranked);
        double[] y = IntStream.range(0, count).asDoubleStream().toArray();
        List<Layer> layers = new ArrayList<>();
        if (count <= MOST_WITH_INTERVALS) {
            layers.add(Layer.of(
                    Layer.Mark.LINE,
                    Layer.GREY,
                    IntStream.range(0, count)
                            .boxed()
                            .flatMapToDouble(i ->
                                    DoubleStream.of(-1, 1, Double.NaN).map(side -> x[i] + side * margins[ranked[i]]))
                            .toArray(),
                    Arrays.stream(y)
                            .flatMap(rank -> DoubleStream.of(rank, rank, Double.NaN))
                            .toArray()));
        }
        layers.add(Layer.of(Layer.Mark.POINTS, 0, x, y)
                .telling(i -> Text.of("report.named-value", levels.name(ranked[i]), Digits.EVIEWS.format(x[i]))));
        Chart.Scale rank = count <= MOST_NAMED
                ? new Chart.Categories(
                        Arrays.stream(ranked).mapToObj(levels::name).toList())
                : Chart.Scale.numbers(Text.of("report.rank"));
        Chart chart = new Chart(
                Text.EMPTY,
                Chart.Scale.numbers(
                        count <= MOST_WITH_INTERVALS ? Text.of("report.with-interval", quantity) : quantity),
                rank,
                layers,
                List.of(new Chart.Rule(reference, true, true)));
        return new Block.Single(chart, count <= MOST_NAMED ? 90 + 19 * count : 400, Block.Table.NONE);
    }
}
