package org.poolbench.report.words;

import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;

/** Says what one step of a regressor goes with. */
record Phrases(Quantity outcome, Quantity.Step step, Confidence confidence) {
    private String coverage() {
        return TestReport.percent(1 - confidence.level());
    }

    boolean isClear(Coefficient slope) {
        return confidence.sign(slope) != 0;
    }

    /** Such as "a fall of 2% in output (95% interval 1% to 3%)", or a range that takes in zero. */
    Text change(Coefficient slope) {
        double estimate = outcome.change(slope.estimate(), step);
        Text amount = outcome.amount(Figures.of(Math.abs(estimate)));
        Text change = Text.of(estimate < 0 ? "words.reading.fall" : "words.reading.rise", amount, outcome.name());
        if (!(slope.stdError() > 0)) {
            return change;
        }
        double lower = outcome.change(confidence.lower(slope), step);
        double upper = outcome.change(confidence.upper(slope), step);
        return isClear(slope)
                ? Text.of(
                        "words.reading.with-interval",
                        change,
                        coverage(),
                        outcome.brief(estimate < 0 ? -upper : lower),
                        outcome.brief(estimate < 0 ? -lower : upper))
                : Text.of(
                        "words.reading.range",
                        outcome.amount(Figures.of(Math.abs(lower))),
                        outcome.amount(Figures.of(upper)),
                        outcome.name(),
                        coverage());
    }

    /** The same with its verb. */
    Text goesWith(Coefficient slope) {
        return Text.of(
                isClear(slope) || !(slope.stdError() > 0) ? "words.reading.goes-with" : "words.reading.could-go-with",
                change(slope));
    }

    /** The estimate alone, with its sign. */
    Text signed(Coefficient slope) {
        double change = outcome.change(slope.estimate(), step);
        return outcome.amount((change > 0 ? "+" : "") + Figures.of(change));
    }
}
