package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.guide.EstimatorComparison;
import org.poolbench.message.Keys;
import org.poolbench.message.Note;
import org.poolbench.message.Text;

/** Pooled, between, within and random effects side by side, with what explains their differences. */
public final class EstimatorsReport {
    private EstimatorsReport() {}

    public static Report of(String equation, EstimatorComparison comparison) {
        List<SideBySide.Model> models = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        comparison.estimates().forEach((kind, attempt) -> {
            attempt.result().ifPresent(estimate -> {
                models.add(new SideBySide.Model(name(kind), estimate));
                estimate.notes().stream()
                        .filter(note -> note.code() != Note.Code.FEW_CLUSTERS)
                        .forEach(note -> notes.add(Note.of(note.code(), "report.note-of", name(kind), note.text())));
            });
            attempt.refusal()
                    .ifPresent(
                            reason -> notes.add(Note.of(Note.Code.UNRELIABLE, "report.note-of", name(kind), reason)));
        });
        notes.addAll(comparison.notes());
        List<Block> blocks = new ArrayList<>(new SideBySide(models, SideBySide.Style.DEFAULT).blocks());
        blocks.add(Block.Heading.of("report.variation"));
        blocks.add(Block.Table.of(
                Value.keys("report.variable", "report.share-within", "report.share-between"),
                comparison.shares().stream()
                        .map(share -> List.of(
                                Value.literal(share.key()),
                                Value.of(100 * share.within(), Digits.fixed(1)),
                                Value.of(100 - 100 * share.within(), Digits.fixed(1))))
                        .toList()));
        blocks.add(Block.Paragraph.note("report.variation-note"));
        comparison
                .theta()
                .ifPresent(theta -> blocks.addAll(List.of(
                        Block.Heading.of("report.theta-heading"),
                        thetaScale(theta),
                        Block.Paragraph.note(
                                "report.theta-note", Digits.fixed(3).format(theta)))));
        return new Report(Text.of("report.estimators", equation), blocks, notes, () -> data(equation, comparison));
    }

    private static Text name(EstimatorComparison.Kind kind) {
        return Text.of(
                switch (kind) {
                    case POOLED -> "report.pooled";
                    case BETWEEN -> "report.between";
                    case WITHIN -> "report.within";
                    case RANDOM -> "report.random";
                });
    }

    private static Block thetaScale(double theta) {
        double[] level = {0};
        List<Layer> layers = List.of(
                Layer.of(Layer.Mark.LINE, Layer.GREY, new double[] {0, 1}, new double[2]),
                Layer.of(Layer.Mark.POINTS, Layer.BLACK, new double[] {0}, level)
                        .named(name(EstimatorComparison.Kind.POOLED)),
                Layer.of(Layer.Mark.POINTS, 1, new double[] {theta}, level)
                        .named(name(EstimatorComparison.Kind.RANDOM)),
                Layer.of(Layer.Mark.POINTS, 0, new double[] {1}, level).named(name(EstimatorComparison.Kind.WITHIN)));
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        Chart.Scale.numbers(Text.EMPTY),
                        new Chart.Categories(List.of("θ")),
                        layers,
                        List.of()),
                100,
                Block.Table.NONE);
    }

    private static Data.Fields data(String equation, EstimatorComparison comparison) {
        Data.Fields data = new Data.Fields()
                .put("equation", equation)
                .put("theta", comparison.theta().orElse(Double.NaN));
        comparison
                .estimates()
                .forEach((kind, attempt) -> attempt.result()
                        .ifPresent(estimate -> data.child("equations")
                                .put(Keys.camel(kind), EstimateReport.data(equation, estimate))));
        comparison
                .shares()
                .forEach(share -> data.child("variance")
                        .child(share.key())
                        .put("within", share.within())
                        .put("between", 1 - share.within()));
        return data;
    }
}
