package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.design.Observations;
import org.poolbench.design.TermColumns;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Layer;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.report.TestReport;
import org.poolbench.result.Estimate;

/** The main equation's slopes with their intervals or, if it has only one, that slope in each column of a table. */
record CoefficientPlot(Draft draft) {

    private record Line(Text label, double estimate, double margin) {}

    record Plotted(Sentence pointer, Part.Figure figure) {}

    Optional<Plotted> of(List<Estimate> columns) {
        Study study = draft.study();
        Observations rows = study.subject().rows();
        TermColumns values = new TermColumns(study.main().source());
        List<Term> slopes = study.spec().fittedTerms().slopes().stream()
                .filter(term -> !Dummies.isExpand(term))
                .toList();
        if (slopes.size() == 1) {
            String key = slopes.get(0).key();
            Text name = draft.names().inProse(key);
            boolean comparable = columns.stream()
                            .map(column -> List.of(
                                    Names.fold(column.spec()
                                            .fittedTerms()
                                            .dependent()
                                            .key()),
                                    column.spec().method().is(Trait.LATENT),
                                    column.spec().method().is(Trait.LOG_LINEAR)))
                            .distinct()
                            .count()
                    == 1;
            return !comparable
                    ? Optional.empty()
                    : figure(
                            IntStream.range(0, columns.size())
                                    .boxed()
                                    .flatMap(i ->
                                            line(Text.of("chapter.numbered", i + 1), columns.get(i), key, 1).stream())
                                    .toList(),
                            Text.of("chapter.plot-across-caption", name),
                            Text.of("report.coefficient"),
                            figure -> Sentence.pointing(figure, "chapter.plot-across-pointer", name));
        }
        return figure(
                slopes.stream()
                        .flatMap(term -> line(
                                draft.names().inTable(term.key()),
                                study.estimate(),
                                term.key(),
                                Math.sqrt(Vectors.sampleVariance(
                                        values.single(term, rows).values())))
                                .stream())
                        .toList(),
                Text.of("chapter.plot-caption"),
                Text.of("chapter.plot-axis"),
                figure -> Sentence.pointing(figure, "chapter.plot-pointer"));
    }

    private Optional<Line> line(Text label, Estimate estimate, String key, double scale) {
        double multiple = Confidence.of(
                        draft.study().level(), estimate.coefficients().df())
                .multiple();
        return estimate.coefficients()
                .find(key)
                .filter(row -> row.stdError() > 0)
                .map(row -> new Line(label, scale * row.estimate(), scale * multiple * row.stdError()));
    }

    private Optional<Plotted> figure(
            List<Line> downwards, Text caption, Text axis, Function<Part.Figure, Sentence> pointer) {
        if (downwards.size() < 2) {
            return Optional.empty();
        }
        List<Line> lines = new ArrayList<>(downwards);
        Collections.reverse(lines);
        double[] heights = IntStream.range(0, lines.size()).asDoubleStream().toArray();
        Chart chart = new Chart(
                Text.EMPTY,
                Chart.Scale.numbers(axis),
                new Chart.Categories(lines.stream()
                        .map(line -> draft.translator().text(line.label()))
                        .toList()),
                List.of(
                        Layer.of(
                                Layer.Mark.BOLD_LINE,
                                Layer.GREY,
                                lines.stream()
                                        .flatMapToDouble(line -> DoubleStream.of(
                                                line.estimate() - line.margin(),
                                                line.estimate() + line.margin(),
                                                Double.NaN))
                                        .toArray(),
                                Arrays.stream(heights)
                                        .flatMap(height -> DoubleStream.of(height, height, Double.NaN))
                                        .toArray()),
                        Layer.of(
                                Layer.Mark.POINTS,
                                Layer.BLACK,
                                lines.stream().mapToDouble(Line::estimate).toArray(),
                                heights)),
                List.of(new Chart.Rule(0, true, true)));
        Part.Figure figure = new Part.Figure(
                "coefficients",
                caption,
                new Block.Single(chart, 90 + 40 * lines.size(), Block.Table.NONE),
                Text.of(
                        "chapter.plot-note",
                        TestReport.percent(1 - draft.study().level())));
        return Optional.of(new Plotted(pointer.apply(figure), figure));
    }
}
