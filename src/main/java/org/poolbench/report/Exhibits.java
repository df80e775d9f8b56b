package org.poolbench.report;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Value;
import org.poolbench.inference.Exhibit;
import org.poolbench.inference.Finding;
import org.poolbench.message.Text;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Section;

/** The tables and charts under a test's verdict. */
final class Exhibits {
    private static final int LONGEST_UNSORTED = 12;
    private static final int CHART_HEIGHT = 300;

    private Exhibits() {}

    static List<Block> blocks(Exhibit exhibit, List<Diagnostic> tests) {
        if (exhibit instanceof Exhibit.Plot plot) {
            return List.of(
                    new Block.Single(chart(plot), CHART_HEIGHT, Block.Table.NONE),
                    new Block.Paragraph(plot.reading(), Block.Paragraph.Tone.NOTE));
        }
        if (exhibit instanceof Exhibit.Coefficients regression) {
            return Stream.concat(
                            Stream.of(new Block.Heading(regression.title())),
                            EviewsOutput.section(Section.coefficients(regression.table()), false).stream())
                    .toList();
        }
        return List.of(table((Finding.Detail) exhibit, tests));
    }

    static void put(Data.Fields data, Exhibit exhibit) {
        if (exhibit instanceof Exhibit.Coefficients regression) {
            data.put("coefficients", EstimateReport.coefficients(regression.table()));
        } else if (exhibit instanceof Finding.Detail detail) {
            detail.rows()
                    .forEach((name, values) -> IntStream.range(0, values.length)
                            .forEach(i -> data.child(detail.key())
                                    .child(name)
                                    .put(detail.fields().get(i).key(), values[i])));
        }
    }

    /** A row that has the key of a test statistic is shown under that name. */
    private static Block.Table table(Finding.Detail detail, List<Diagnostic> tests) {
        return new Block.Table(
                Stream.concat(
                                Stream.of(detail.heading()),
                                detail.fields().stream().map(Finding.Detail.Field::name))
                        .map(Value::of)
                        .toList(),
                detail.rows().entrySet().stream()
                        .map(row -> Stream.concat(
                                        Stream.of(tests.stream()
                                                .filter(test -> test.key().equals(row.getKey()))
                                                .findFirst()
                                                .map(test -> Value.of(test.name()))
                                                .orElse(Value.literal(row.getKey()))),
                                        IntStream.range(0, row.getValue().length)
                                                .mapToObj(i ->
                                                        cell(detail.fields().get(i), row.getValue()[i])))
                                .toList())
                        .toList(),
                Set.of(),
                detail.rows().size() > LONGEST_UNSORTED);
    }

    private static Value cell(Finding.Detail.Field field, double value) {
        return switch (field.key()) {
            case "p" -> Value.probability(value);
            case "lag", "observations" -> Value.count(value);
            default -> Value.of(value);
        };
    }

    private static Chart chart(Exhibit.Plot plot) {
        int stems = (int) plot.traces().stream()
                .filter(trace -> trace.style() == Exhibit.Style.STEMS)
                .flatMapToDouble(trace -> Arrays.stream(trace.x()))
                .max()
                .orElse(0);
        if (stems == 0) {
            return new Chart(
                    Text.EMPTY,
                    Chart.Scale.numbers(plot.x()),
                    Chart.Scale.numbers(plot.y()),
                    layers(plot, 0),
                    List.of());
        }
        // A numeric axis would put ticks between the whole numbers. Categories are counted from 0.
        return new Chart(
                Text.EMPTY,
                new Chart.Categories(IntStream.rangeClosed(1, stems)
                        .mapToObj(String::valueOf)
                        .toList()),
                Chart.Scale.numbers(plot.y()),
                layers(plot, 1),
                List.of(new Chart.Rule(0, false, false)));
    }

    private static List<Layer> layers(Exhibit.Plot plot, int origin) {
        return plot.traces().stream()
                .flatMap(trace -> layers(
                        trace, Arrays.stream(trace.x()).map(x -> x - origin).toArray()))
                .toList();
    }

    private static Stream<Layer> layers(Exhibit.Trace trace, double[] positions) {
        Layer points = Layer.of(Layer.Mark.POINTS, 0, positions, trace.y())
                .named(trace.name())
                .telling(i -> Text.literal(Digits.DATA.format(trace.x()[i]) + ", " + Digits.DATA.format(trace.y()[i])));
        return switch (trace.style()) {
            case POINTS -> Stream.of(points);
            case REFERENCE ->
                Stream.of(Layer.of(Layer.Mark.DASHED_LINE, 1, positions, trace.y())
                        .named(trace.name()));
            case STEMS ->
                Stream.of(
                        Layer.of(
                                Layer.Mark.BOLD_LINE,
                                0,
                                Arrays.stream(positions)
                                        .flatMap(x -> DoubleStream.of(x, x, x))
                                        .toArray(),
                                Arrays.stream(trace.y())
                                        .flatMap(y -> DoubleStream.of(0, y, Double.NaN))
                                        .toArray()),
                        points);
        };
    }
}
