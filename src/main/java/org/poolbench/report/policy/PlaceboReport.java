package org.poolbench.report.policy;

import java.util.List;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.policy.Placebo;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;
import org.poolbench.report.Histograms;
import org.poolbench.report.TestReport;
import org.poolbench.report.post.PaperTables;

/** Where the real estimate lies among those of made-up treatments. */
public record PlaceboReport(PolicyStudy study, Placebo placebo) implements PolicyReport {
    private boolean canReject() {
        return placebo.smallest() < study.level();
    }

    private boolean rejects() {
        return canReject() && placebo.p() < study.level();
    }

    private double share() {
        return (double) placebo.asLarge() / placebo.drawn().length;
    }

    private Text verdict() {
        return Text.sentences(
                Text.of(
                        "policy.placebo.count",
                        placebo.asLarge(),
                        placebo.drawn().length,
                        PaperTables.number(placebo.estimate()),
                        TestReport.probability(placebo.p())),
                canReject()
                        ? Text.of(rejects() ? "policy.placebo.rejected" : "policy.placebo.kept", study.percent())
                        : Text.of(
                                "policy.placebo.too-few",
                                study.percent(),
                                Digits.PAPER_FIXED.format(placebo.smallest())),
                Text.of("policy.placebo.assumes", study.units()));
    }

    private Block.Single chart() {
        Block.Single whole = Histograms.against(placebo.drawn(), Text.of("policy.placebo.axis"), placebo.estimate());
        return new Block.Single(whole.chart(), 340, whole.data());
    }

    private Text note() {
        return Text.of("policy.placebo.note", placebo.drawn().length, placebo.shuffled());
    }

    @Override
    public Report report(String equation) {
        double mean = Vectors.mean(placebo.drawn());
        double deviation = Math.sqrt(Vectors.sampleVariance(placebo.drawn()));
        return new Report(
                Text.of("test.title", Text.of("policy.placebo.label"), equation),
                List.of(
                        Block.Table.of(
                                Value.keys(
                                        "policy.placebo.real",
                                        "policy.placebo.mean",
                                        "policy.placebo.deviation",
                                        "policy.placebo.share",
                                        "report.probability"),
                                List.of(List.of(
                                        Value.of(placebo.estimate()),
                                        Value.of(mean),
                                        Value.of(deviation),
                                        Value.probability(share()),
                                        Value.probability(placebo.p())))),
                        PolicyStudy.verdict(verdict()),
                        chart(),
                        new Block.Paragraph(note(), Block.Paragraph.Tone.NOTE)),
                placebo.notes(),
                () -> new Data.Fields()
                        .put("equation", equation)
                        .put("estimate", placebo.estimate())
                        .put("draws", placebo.drawn().length)
                        .put("mean", mean)
                        .put("sd", deviation)
                        .put("share", share())
                        .put("p", placebo.p())
                        .put("level", study.level())
                        .put("rejected", canReject() ? new Data.Flag(rejects()) : new Data.Real(Double.NaN))
                        .put("verdict", new Data.Sentence(verdict())));
    }

    @Override
    public List<Part> inChapter(String id) {
        Part.Figure figure = new Part.Figure(id + "-figure", Text.of("policy.placebo.caption"), chart(), note());
        return List.of(
                PaperTables.prose(Sentence.pointing(figure, "policy.placebo.shown", study.units()), List.of(verdict())),
                figure);
    }
}
