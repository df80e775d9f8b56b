package org.poolbench.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.message.Text;
import org.poolbench.numeric.Tails;
import org.poolbench.panel.Decimals;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.Section;

/** What an equation of several quantiles adds to reports: charts of its coefficients, and a column for each quantile. */
public final class QuantileReport {

    private QuantileReport() {}

    private static List<Section> quantiles(Estimate estimate) {
        return estimate.sections().stream()
                .filter(section -> section.quantile().isPresent())
                .toList();
    }

    /** For a table of equations: a model for each quantile, or else the model itself. */
    public static Stream<SideBySide.Model> columns(String equation, Estimate estimate) {
        if (quantiles(estimate).isEmpty()) {
            return Stream.of(new SideBySide.Model(Text.literal(equation), estimate));
        }
        return quantiles(estimate).stream()
                .map(section -> new SideBySide.Model(
                        Text.literal(equation + " ("
                                + Decimals.shortest(section.quantile().orElseThrow()) + ")"),
                        estimate.ofQuantile(section)));
    }

    /** A chart for each coefficient, with the constant last; nothing unless there are several quantiles. */
    public static List<Block> charts(String equation, Estimate estimate) {
        List<Section> sections = quantiles(estimate);
        if (sections.isEmpty()) {
            return List.of();
        }
        List<Coefficient> terms = sections.get(0).table().rows();
        List<Chart> charts = IntStream.range(0, terms.size())
                .boxed()
                .sorted(Comparator.comparing(j -> terms.get(j).role() == Coefficient.Role.CONSTANT))
                .limit(UnitChoice.PAGE_SIZE)
                .map(j -> chart(sections, j))
                .toList();
        return List.of(
                Block.Heading.of("estimate.quantile.chart", equation),
                new Block.Multiples(charts, Block.Table.NONE),
                charts.size() < terms.size()
                        ? Block.Paragraph.note("estimate.quantile.chart-note-first", charts.size())
                        : Block.Paragraph.note("estimate.quantile.chart-note"));
    }

    private static Chart chart(List<Section> sections, int term) {
        double[] x = sections.stream()
                .mapToDouble(section -> section.quantile().orElseThrow())
                .toArray();
        List<Coefficient> rows = sections.stream()
                .map(section -> section.table().rows().get(term))
                .toList();
        double critical = Tails.critical95(sections.get(0).table().df());
        DoubleFunction<double[]> at = multiple -> rows.stream()
                .mapToDouble(
                        row -> multiple == 0 || Double.isNaN(row.stdError()) ? row.estimate() : row.bound(multiple))
                .toArray();
        double[] estimates = at.apply(0);
        Chart.Span band = Chart.Span.of(
                DoubleStream.of(-critical, critical).flatMap(multiple -> Arrays.stream(at.apply(multiple))));
        // A line at a distant zero would flatten the curve.
        boolean nearZero = Math.max(band.low(), -band.high()) < (band.high() - band.low()) / 2;
        return new Chart(
                Text.literal(rows.get(0).label()),
                Chart.Scale.numbers(StatisticRows.label(FitMeasure.QUANTILE)),
                Chart.Scale.numbers(Text.EMPTY),
                List.of(
                        Layer.band(0, x, at.apply(-critical), at.apply(critical)),
                        Layer.of(Layer.Mark.BOLD_LINE, 0, x, estimates),
                        Layer.of(Layer.Mark.POINTS, 0, x, estimates)
                                .telling(i -> Text.of(
                                        "report.named-value",
                                        sections.get(i).title(),
                                        Digits.EVIEWS.format(estimates[i])))),
                nearZero ? List.of(new Chart.Rule(0, false, false)) : List.of());
    }
}
