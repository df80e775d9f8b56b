package org.poolbench.estimate.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poolbench.design.Observations;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.TestStatistic;

/**
 * Errors for a study with few treated units, or few controls. Clustering measures the noise of those few from themselves alone, and with
 * one unit finds none. Period SUR takes one covariance over periods from all N units, and t has N − 2 degrees of freedom, as in a test
 * of two samples. The price is the assumption that the few are as volatile as the rest, which the periods before treatment can check.
 *
 * <p>Beck and Katz (1995), <i>American Political Science Review</i> 89; the assumption is that of Conley and Taber (2011),
 * <i>Review of Economics and Statistics</i> 93.
 */
record PooledErrors(PolicyDesign policy) {
    private static final int FEWEST_UNITS = 3;
    private static final int FEWEST_EARLY_PERIODS = 3;

    /** Beyond this ratio of standard deviations, a test at the 5% level rejects about a fifth of true null hypotheses. */
    private static final double TOLERATED = 1.5;

    int df() {
        int units = policy.rows().units().count();
        if (units < FEWEST_UNITS) {
            throw UserError.of("estimate.did.pooled-too-few", FEWEST_UNITS);
        }
        return units - 2;
    }

    /** Hotelling's F, which allows for the covariance having been estimated from the units. */
    TestStatistic f(double wald, int restrictions) {
        int left = df() - restrictions + 1;
        return TestStatistic.f(
                left > 0 ? wald * left / restrictions / df() : Double.NaN, restrictions, Math.max(1, left));
    }

    boolean areDoubtful() {
        return volatility() > TOLERATED;
    }

    Note note() {
        double ratio = volatility();
        return ratio > TOLERATED
                ? Note.of(
                        Note.Code.UNEQUAL_VOLATILITY,
                        "estimate.did.pooled-volatile",
                        String.format(Locale.ROOT, "%.1f", ratio))
                : Note.information("estimate.did.pooled", policy.rows().units().count());
    }

    /** The units' variance before any treatment, weighted by their part in the estimate, over its plain mean. NaN if it cannot be told. */
    private double volatility() {
        Adoption adoption = policy.adoption();
        int first = Arrays.stream(adoption.cohorts()).min().orElse(Adoption.ALWAYS);
        if (Arrays.stream(adoption.ticks()).filter(tick -> tick < first).count() < FEWEST_EARLY_PERIODS) {
            return Double.NaN;
        }
        Observations rows = policy.rows();
        IntPredicate isEarly = i -> adoption.ticks()[rows.periods().levelOf(i)] < first;
        PolicyDesign early = policy.keep(isEarly);
        double[] residuals = early.regression(List.of()).transformedResiduals();
        double[] variances = early.rows().units().means(Vectors.times(residuals, residuals));

        double[] own = policy.regression(List.of()).residualsOf(adoption.treated());
        double[] weights = Vectors.pick(
                rows.units().sums(own, own),
                IntStream.range(0, rows.count())
                        .filter(isEarly)
                        .map(rows.units()::levelOf)
                        .distinct()
                        .toArray());
        return Math.sqrt(Vectors.dot(weights, variances) / Vectors.sum(weights) / Vectors.mean(variances));
    }
}
