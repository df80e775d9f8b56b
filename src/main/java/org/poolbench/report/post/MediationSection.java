package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.poolbench.document.Block;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.post.Confidence;
import org.poolbench.inference.post.Mediation;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.report.words.TermNames;

/** A mediation as a chapter tells it. */
public record MediationSection(Mediation mediation, String cause, String mediator, TermNames names) {
    private String outcome() {
        return mediation.steps().get(0).spec().terms().dependent().key();
    }

    public List<Part> parts(String id) {
        Confidence confidence = mediation.confidence();
        Mediation.Interval interval = mediation.interval();
        Text x = names.inProse(cause);
        Text m = names.inProse(mediator);
        Text y = names.inProse(outcome());
        Part.Table table = new Part.Table(
                id + "-table",
                Text.of("post.chapter.mediate-caption", x, m, y),
                table(),
                PaperTables.withStars(Text.of(
                        "post.chapter.mediate-note",
                        interval.draws(),
                        mediation.steps().get(0).observations().count())));
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                interval.excludesZero() ? "post.chapter.mediated" : "post.chapter.not-mediated",
                PaperTables.number(mediation.indirect().estimate()),
                PaperTables.interval(confidence, interval.lower(), interval.upper()),
                TestReport.percent(confidence.level()))));
        double share = mediation.indirect().estimate() / mediation.total().estimate();
        if (interval.excludesZero() && share >= 0 && share <= 1 && confidence.sign(mediation.total()) != 0) {
            sentences.add(Text.of(
                    "post.chapter.share",
                    EffectTable.percent(share),
                    PaperTables.number(mediation.total().estimate())));
        }
        sentences.add(Text.of(
                "post.chapter.direct",
                PaperTables.number(mediation.direct().estimate()),
                Text.of(
                        confidence.sign(mediation.direct()) == 0
                                ? "post.chapter.not-significant"
                                : "post.chapter.significant",
                        TestReport.percent(confidence.level())),
                m));
        if (interval.excludesZero()
                && confidence.sign(mediation.direct()) * mediation.indirect().estimate() < 0) {
            sentences.add(Text.of("post.chapter.offset"));
        }
        sentences.add(Text.of("post.chapter.mediate-assumes", x, m, y));
        return List.of(
                PaperTables.prose(Sentence.pointing(table, "post.chapter.mediate-shown", x, m, y), sentences), table);
    }

    /** The indirect path has no stars, since Sobel's test may disagree with the interval that decides. */
    private Block.Table table() {
        Confidence confidence = mediation.confidence();
        return new Block.Table(
                PaperTables.header(Text.of("post.mediate.path"), confidence),
                List.of(
                        PaperTables.row(
                                Text.of("post.mediate.path-a", names.inTable(cause), names.inTable(mediator)),
                                mediation.toMediator(),
                                Confidence.of(
                                        confidence.level(),
                                        mediation.steps().get(1).coefficients().df())),
                        PaperTables.row(
                                Text.of("post.mediate.path-b", names.inTable(mediator), names.inTable(outcome())),
                                mediation.fromMediator(),
                                confidence),
                        PaperTables.row(
                                Text.of("post.mediate.indirect"),
                                mediation.indirect(),
                                Double.NaN,
                                mediation.interval().lower(),
                                mediation.interval().upper()),
                        PaperTables.row(Text.of("post.mediate.direct"), mediation.direct(), confidence),
                        PaperTables.row(Text.of("post.mediate.total"), mediation.total(), confidence)),
                Set.of(2),
                false);
    }
}
