package org.poolbench.report.policy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Value;
import org.poolbench.inference.policy.Effect;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.report.post.EffectTable;
import org.poolbench.report.post.PaperTables;
import org.poolbench.result.Coefficient;

/** An effect with the intervals that suit it, as a row of a table or a point of a chart. */
record Shown(Coefficient effect, Confidence confidence) {
    static List<Shown> of(List<Effect> effects, double level) {
        Map<Integer, Confidence> known = new HashMap<>();
        return effects.stream()
                .map(one -> new Shown(
                        one.coefficient(),
                        known.computeIfAbsent(
                                Math.min(one.clusters(), Effect.AMPLE_CLUSTERS), clusters -> one.confidence(level))))
                .toList();
    }

    Text label() {
        return Text.literal(effect.label());
    }

    /** The first row's intervals name the columns. */
    static Block.Table table(Text heading, List<Shown> rows) {
        return new EffectTable(rows.get(0).confidence)
                .of(
                        heading,
                        rows.stream()
                                .map(row -> new EffectTable(row.confidence).row(row.label(), row.effect))
                                .toList());
    }

    List<Value> inPaper(Text name) {
        return PaperTables.row(name, effect, confidence);
    }

    Data.Fields data() {
        return new EffectTable(confidence).data(effect);
    }

    static Data.Fields data(List<Shown> rows) {
        Data.Fields data = new Data.Fields();
        rows.forEach(row -> data.put(row.effect.key(), row.data()));
        return data;
    }

    /** Such as "−0.040 (95% confidence interval −0.064 to −0.016)". */
    Text inWords() {
        Text number = PaperTables.number(effect.estimate());
        return Double.isNaN(confidence.lower(effect))
                ? number
                : Text.of(
                        "report.method-with",
                        number,
                        PaperTables.interval(confidence, confidence.lower(effect), confidence.upper(effect)));
    }
}
