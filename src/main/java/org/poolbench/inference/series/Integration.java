package org.poolbench.inference.series;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.message.Attempt;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;

/**
 * How often a series must be differenced before a unit root is rejected.
 *
 * @param steps the levels and first differences, and the second if neither of those rejects
 * @param order empty if none rejects
 */
public record Integration(Term term, Deterministics terms, List<Finding> steps, OptionalInt order) {
    /** The mean change must be so many of its standard errors for a series to count as trending. */
    private static final double CLEAR_TREND = 3;

    /** Where the settings ask for differences, it is their order. A refusal names the series. */
    public static Integration of(
            RootTest test, Panel panel, Sample sample, Term term, UnitRoots.Settings settings, double level) {
        Attempt<List<Finding>> both = Attempt.of(() -> List.of(
                test.test(panel, sample, term, settings), test.test(panel, sample, term, settings.differenced())));
        List<Finding> steps = new ArrayList<>(both.result()
                .orElseThrow(() -> UserError.of(
                                "report.note-of", term.key(), both.refusal().orElseThrow())
                        .at(term.text())));
        if (steps.stream().noneMatch(step -> step.rejectsAt(level))) {
            Attempt.of(() -> test.test(
                            panel, sample, term, settings.differenced().differenced()))
                    .result()
                    .ifPresent(steps::add);
        }
        return new Integration(
                settings.tested(term),
                settings.terms(),
                steps,
                IntStream.range(0, steps.size())
                        .filter(step -> steps.get(step).rejectsAt(level))
                        .findFirst());
    }

    /** A trend for a series that clearly rises or falls, and otherwise an intercept. */
    public static Deterministics termsFor(Panel panel, Sample sample, Term term) {
        double[] changes = Observed.of(panel, sample, term.inside("d")).values();
        return Math.abs(Vectors.mean(changes))
                        > CLEAR_TREND * Math.sqrt(Vectors.sampleVariance(changes) / changes.length)
                ? Deterministics.TREND
                : Deterministics.CONSTANT;
    }

    public boolean is(int wanted) {
        return order.equals(OptionalInt.of(wanted));
    }
}
