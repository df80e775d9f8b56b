package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.expr.Sample;
import org.poolbench.inference.post.Prediction;
import org.poolbench.message.Text;
import org.poolbench.panel.PanelIndex;
import org.poolbench.report.UnitChoice;
import org.poolbench.report.UnitLines;

/** A fit or a forecast beside the actual values, with how close it comes. */
public final class PredictionReport {
    private PredictionReport() {}

    /** @param name what the values are called, as in "Forecast" */
    public static Report of(
            String equation, Text name, String dependent, Sample sample, Prediction prediction, UnitChoice choice) {
        Prediction.Accuracy accuracy = prediction.accuracy();
        UnitLines lines = new UnitLines(prediction.rows());
        Block.Table listing = lines.table(
                lines.all(),
                List.of(Value.key("report.actual"), Value.of(name)),
                List.of(prediction.actual(), prediction.values()));
        Text verdict = verdict(prediction, accuracy, dependent);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Facts(List.of(
                Block.Facts.fact("report.dependent", Text.literal(dependent)),
                Block.Facts.fact("report.sample", sample.description())))));
        if (accuracy.observations() > 0) {
            blocks.add(Block.Table.of(
                    Value.keys(
                            "report.observations", "post.fit.rmse", "post.fit.mae", "post.fit.mape", "post.fit.theil"),
                    List.of(List.of(
                            Value.count(accuracy.observations()),
                            Value.of(accuracy.rmse()),
                            Value.of(accuracy.mae()),
                            Value.of(accuracy.mape()),
                            Value.of(accuracy.theil())))));
        }
        blocks.add(new Block.Paragraph(verdict, Block.Paragraph.Tone.VERDICT));
        blocks.addAll(charts(prediction.history(), name, choice, listing));
        PanelIndex index = prediction.rows().index();
        return new Report(
                Text.of("post.fit.title", name, equation),
                blocks,
                prediction.notes(),
                () -> new Data.Fields()
                        .put("equation", equation)
                        .put("dependent", dependent)
                        .put("values", (double) prediction.count())
                        .put(
                                "statistics",
                                new Data.Fields()
                                        .put("observations", accuracy.observations())
                                        .put("rmse", accuracy.rmse())
                                        .put("mae", accuracy.mae())
                                        .put("mape", accuracy.mape())
                                        .put("theil", accuracy.theil()))
                        .put("verdict", new Data.Sentence(verdict))
                        .putTable(List.of(index.unitName(), index.periodName(), "actual", "fitted"), listing));
    }

    /** One page of units, each on its own scale, since the gaps are small beside the differences between units. */
    private static List<Block> charts(Prediction.History history, Text name, UnitChoice choice, Block.Table listing) {
        UnitLines lines = new UnitLines(history.rows());
        return lines.multiples(
                new UnitChoice(choice.find(), OptionalInt.of(choice.page().orElse(1)), true),
                unit -> List.of(
                        lines.line(unit, history.actual(), Layer.Mark.LINE, 0).named(Text.of("report.actual")),
                        lines.line(unit, history.values(), Layer.Mark.DASHED_LINE, 1)
                                .named(name)),
                Chart.Span.of(Arrays.stream(history.actual())),
                List.of(),
                shown -> listing);
    }

    private static Text verdict(Prediction prediction, Prediction.Accuracy accuracy, String dependent) {
        if (accuracy.observations() == 0) {
            return Text.of("post.fit.nothing-known", prediction.count(), dependent);
        }
        return Text.sentences(
                Text.of(
                        "post.fit.verdict",
                        prediction.count(),
                        accuracy.observations(),
                        dependent,
                        EffectTable.number(accuracy.mae())),
                prediction.unseen() == accuracy.observations()
                        ? Text.of("post.fit.out-of-sample")
                        : prediction.unseen() == 0
                                ? Text.of("post.fit.all-in-sample")
                                : Text.of("post.fit.in-sample", accuracy.observations() - prediction.unseen()));
    }
}
