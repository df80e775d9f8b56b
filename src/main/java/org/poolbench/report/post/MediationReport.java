package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.post.Confidence;
import org.poolbench.inference.post.Mediation;
import org.poolbench.message.Text;
import org.poolbench.report.SideBySide;

/** The paths of a mediation, and the three equations behind them. */
public final class MediationReport {
    private MediationReport() {}

    public static Report of(String equation, String x, String m, Mediation mediation) {
        EffectTable table = new EffectTable(mediation.confidence());
        EffectTable toMediator = new EffectTable(Confidence.of(
                mediation.confidence().level(),
                mediation.steps().get(1).coefficients().df()));
        String y = mediation.steps().get(0).spec().terms().dependent().key();
        Mediation.Interval interval = mediation.interval();
        List<Value> indirect = new ArrayList<>(table.row(Text.of("post.mediate.indirect"), mediation.indirect())
                .subList(0, 5));
        indirect.addAll(List.of(Value.of(interval.lower()), Value.of(interval.upper())));
        Text verdict = verdict(mediation, table, x, m, y);
        List<Block> blocks = new ArrayList<>(List.of(
                table.of(
                        Text.of("post.mediate.path"),
                        List.of(
                                toMediator.row(Text.of("post.mediate.path-a", x, m), mediation.toMediator()),
                                table.row(Text.of("post.mediate.path-b", m, y), mediation.fromMediator()),
                                indirect,
                                table.row(Text.of("post.mediate.direct"), mediation.direct()),
                                table.row(Text.of("post.mediate.total"), mediation.total()))),
                Block.Paragraph.note("post.mediate.method", interval.draws(), interval.drawn()),
                new Block.Paragraph(verdict, Block.Paragraph.Tone.VERDICT),
                Block.Heading.of("post.mediate.steps")));
        blocks.addAll(new SideBySide(
                        IntStream.range(0, mediation.steps().size())
                                .mapToObj(step -> new SideBySide.Model(
                                        Text.literal("(" + (step + 1) + ")"),
                                        mediation.steps().get(step)))
                                .toList(),
                        SideBySide.Style.DEFAULT)
                .blocks());
        return new Report(
                Text.of("post.mediate.title", x, m, equation),
                blocks,
                mediation.notes(),
                () -> new Data.Fields()
                        .put("equation", equation)
                        .put(
                                "observations",
                                mediation.steps().get(0).observations().count())
                        .put(
                                "paths",
                                new Data.Fields()
                                        .put("a", toMediator.data(mediation.toMediator()))
                                        .put("b", table.data(mediation.fromMediator()))
                                        .put("direct", table.data(mediation.direct()))
                                        .put(
                                                "indirect",
                                                table.data(mediation.indirect())
                                                        .put("lower", interval.lower())
                                                        .put("upper", interval.upper()))
                                        .put("total", table.data(mediation.total())))
                        .put("draws", interval.draws())
                        .put("level", mediation.confidence().level())
                        .put("rejected", new Data.Flag(interval.excludesZero()))
                        .put("verdict", new Data.Sentence(verdict)));
    }

    private static Text verdict(Mediation mediation, EffectTable table, String x, String m, String y) {
        Mediation.Interval interval = mediation.interval();
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                interval.excludesZero() ? "post.mediate.found" : "post.mediate.not-found",
                x,
                m,
                y,
                EffectTable.number(mediation.indirect().estimate()),
                table.interval(interval.lower(), interval.upper()),
                table.level())));
        if (interval.excludesZero()) {
            double share = mediation.indirect().estimate() / mediation.total().estimate();
            if (share < 0 || share > 1) {
                sentences.add(Text.of("post.mediate.opposite"));
            } else if (mediation.confidence().sign(mediation.total()) != 0) {
                sentences.add(Text.of("post.mediate.share", EffectTable.percent(share)));
            }
        }
        if ((mediation.confidence().sign(mediation.indirect()) != 0) != interval.excludesZero()) {
            sentences.add(Text.of("post.mediate.sobel-differs"));
        }
        sentences.add(Text.of("post.mediate.not-causal", x, m, y));
        return Text.sentences(sentences);
    }
}
