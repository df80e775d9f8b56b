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

    /**
     * Such as "a fall of 2% in output (95% interval 1% to 3%)", or a range that takes in zero.
     *
     * @param named whether to say what changes, which a range leaves to its sentence
     */
    Text change(Coefficient slope, boolean named) {
        double estimate = outcome.change(slope.estimate(), step);
        Text amount = Text.of(
                estimate < 0 ? "words.reading.fall" : "words.reading.rise",
                outcome.amount(Figures.of(Math.abs(estimate))));
        Text change = named ? Text.of("words.reading.in", amount, outcome.name()) : amount;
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
                        coverage());
    }

    /** With its verb, for a sentence that follows one which has named the outcome. */
    Text goesWith(Coefficient slope) {
        return isClear(slope) || !(slope.stdError() > 0)
                ? Text.of("words.reading.goes-with", change(slope, false))
                : Text.of(
                        "words.reading.no-clear-change",
                        coverage(),
                        outcome.brief(outcome.change(confidence.lower(slope), step)),
                        outcome.amount(Figures.of(outcome.change(confidence.upper(slope), step))));
    }

    /** The estimate alone, with its sign. */
    Text signed(Coefficient slope) {
        double change = outcome.change(slope.estimate(), step);
        return outcome.amount((change > 0 ? "+" : "") + Figures.of(change));
    }
}
