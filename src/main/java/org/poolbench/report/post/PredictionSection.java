package org.poolbench.report.post;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.post.Prediction;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Timeline;
import org.poolbench.report.words.TermNames;

/**
 * A fit or a forecast as a chapter tells it.
 *
 * @param name what the values are called, as in "Forecast"
 */
public record PredictionSection(Prediction prediction, String dependent, Text name, TermNames names) {
    public List<Part> parts(String id) {
        Prediction.Accuracy accuracy = prediction.accuracy();
        Text y = names.inProse(dependent);
        Part.Figure figure = new Part.Figure(
                id + "-figure",
                Text.of("post.chapter.fit-figure", y),
                chart(),
                Text.of("post.chapter.fit-legend", names.singular(Dimension.PERIOD), names.plural(Dimension.UNIT)));
        Sentence drawn = Sentence.pointing(figure, "post.chapter.fit-drawn", y, names.plural(Dimension.UNIT));
        if (accuracy.observations() == 0) {
            return List.of(
                    PaperTables.prose(drawn, List.of(Text.of("post.chapter.fit-unknown", prediction.count()))), figure);
        }
        Part.Table table = new Part.Table(
                id + "-table",
                Text.of("post.chapter.fit-caption", y),
                Block.Table.of(
                        Value.keys(
                                "post.chapter.n", "post.fit.rmse", "post.fit.mae", "post.fit.mape", "post.fit.theil"),
                        List.of(Stream.concat(
                                        Stream.of(PaperTables.count(accuracy.observations())),
                                        Stream.of(accuracy.rmse(), accuracy.mae(), accuracy.mape(), accuracy.theil())
                                                .map(number -> Value.of(number, Digits.PAPER)))
                                .toList())),
                Text.of("post.chapter.fit-note"));
        Sentence seen = prediction.unseen() == accuracy.observations()
                ? Sentence.of("post.chapter.out-of-sample")
                : prediction.unseen() == 0
                        ? Sentence.of("post.chapter.in-sample")
                        : Sentence.of("post.chapter.partly-in-sample", accuracy.observations() - prediction.unseen());
        return List.of(
                Part.Prose.of(
                        drawn,
                        Sentence.pointing(
                                table,
                                "post.chapter.fit-shown",
                                accuracy.observations(),
                                PaperTables.number(accuracy.mae())),
                        seen),
                figure,
                table);
    }

    /** Where a period has both, the two means are over the same units. */
    private Block.Single chart() {
        Prediction.History history = prediction.history();
        Grouping periods = history.rows().periods();
        Timeline timeline = history.rows().index().timeline();
        double[] when = IntStream.range(0, periods.count())
                .mapToDouble(period -> timeline.ordinal(periods.id(period)))
                .toArray();
        double[] actual = new double[when.length];
        double[] predicted = new double[when.length];
        for (int period = 0; period < when.length; period++) {
            int[] all = periods.members(period);
            int[] both = Arrays.stream(all)
                    .filter(row -> !Double.isNaN(history.actual()[row] + history.values()[row]))
                    .toArray();
            actual[period] = mean(history.actual(), both.length > 0 ? both : all);
            predicted[period] = mean(history.values(), both.length > 0 ? both : all);
        }
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        new Chart.Periods(timeline.frequency(), timeline.step(), Chart.Span.of(Arrays.stream(when))),
                        Chart.Scale.numbers(names.inTable(dependent)),
                        List.of(
                                Layer.of(Layer.Mark.LINE, 0, when, actual).named(Text.of("report.actual")),
                                Layer.of(Layer.Mark.DASHED_LINE, 1, when, predicted)
                                        .named(name),
                                Layer.of(Layer.Mark.POINTS, 1, when, predicted)),
                        List.of()),
                300,
                Block.Table.NONE);
    }

    private static double mean(double[] values, int[] rows) {
        return Arrays.stream(Vectors.pick(values, rows))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
