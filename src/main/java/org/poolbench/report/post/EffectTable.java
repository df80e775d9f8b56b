package org.poolbench.report.post;

import java.util.List;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.numeric.Tails;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;

/** Effects with their errors, tests and intervals: as rows of a table, as JSON, and in a sentence. */
public record EffectTable(Confidence confidence) {
    private static final Digits IN_WORDS = Digits.significant(4, 7);

    public static String number(double value) {
        return IN_WORDS.format(value);
    }

    /** Rounding must not turn a few rows into none, or most into all. */
    public static String percent(double share) {
        return share > 0 && share < 0.005
                ? "<1%"
                : share > 0.995 && share < 1 ? ">99%" : Digits.fixed(0).format(100 * share) + "%";
    }

    public String level() {
        return TestReport.percent(confidence.level());
    }

    public String coverage() {
        return TestReport.percent(1 - confidence.level());
    }

    public Block.Table of(Text heading, List<List<Value>> rows) {
        return Block.Table.of(
                List.of(
                        Value.of(heading),
                        Value.key("report.effect"),
                        Value.key("report.std-error"),
                        Value.key(confidence.df() == Tails.NORMAL ? "report.z-statistic" : "report.t-statistic"),
                        Value.key("report.probability"),
                        Value.key("post.analysis.lower", coverage()),
                        Value.key("post.analysis.upper", coverage())),
                rows);
    }

    public List<Value> row(Text name, Coefficient effect) {
        return List.of(
                Value.of(name),
                Value.of(effect.estimate()),
                Value.of(effect.stdError()),
                Value.of(effect.statistic()),
                Value.probability(confidence.p(effect)),
                Value.of(confidence.lower(effect)),
                Value.of(confidence.upper(effect)));
    }

    public Data.Fields data(Coefficient effect) {
        return new Data.Fields()
                .put("estimate", effect.estimate())
                .put("stdError", effect.stdError())
                .put("statistic", effect.statistic())
                .put("p", confidence.p(effect))
                .put("lower", confidence.lower(effect))
                .put("upper", confidence.upper(effect));
    }

    public Text interval(double lower, double upper) {
        return Text.of("post.analysis.interval", coverage(), number(lower), number(upper));
    }

    public Text significance(Coefficient effect) {
        return Text.of(
                confidence.sign(effect) == 0 ? "post.analysis.not-significant" : "post.analysis.significant",
                level(),
                TestReport.probability(confidence.p(effect)));
    }
}
