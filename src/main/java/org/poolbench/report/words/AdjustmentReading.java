package org.poolbench.report.words;

import java.util.List;
import java.util.Optional;
import org.poolbench.document.Digits;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/** Reads aloud how fast the dependent variable of an error-correction model returns to its long-run level. */
final class AdjustmentReading {
    private AdjustmentReading() {}

    static Optional<Reading> of(Estimate estimate, TermNames names, double level) {
        return estimate.shortRun()
                .map(table -> new Reading(
                        List.of(), text(table.rows().get(0), Confidence.of(level, table.df()), estimate, names)));
    }

    private static Text text(Coefficient adjustment, Confidence confidence, Estimate estimate, TermNames names) {
        Text y = names.inProse(estimate.spec().terms().dependent().key());
        double phi = adjustment.estimate();
        if (confidence.sign(adjustment) >= 0 || phi <= -2) {
            return Text.of("words.reading.no-adjustment", Figures.of(phi), y);
        }
        Text period = names.singular(Dimension.PERIOD);
        Text speed = Text.of(
                estimate.sections(Section.Place.BY_UNIT).isEmpty()
                        ? "words.reading.adjustment"
                        : "words.reading.adjustment-average",
                Figures.of(phi),
                y,
                percent(-phi),
                period,
                TestReport.percent(1 - confidence.level()),
                percent(-confidence.upper(adjustment)),
                percent(-confidence.lower(adjustment)));
        return Text.sentences(
                speed,
                phi < -1
                        ? Text.of("words.reading.overshoots")
                        : phi <= -0.5
                                ? Text.of("words.reading.half-life-short", period)
                                : Text.of(
                                        "words.reading.half-life",
                                        Digits.fixed(1).format(Math.log(0.5) / Math.log1p(phi)),
                                        names.plural(Dimension.PERIOD)));
    }

    private static String percent(double share) {
        return Figures.of(100 * share) + "%";
    }
}
