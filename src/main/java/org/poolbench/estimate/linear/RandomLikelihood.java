package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Tails;
import org.poolbench.regression.QuasiDemeaning;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.FitSummary;
import org.poolbench.result.TestStatistic;

/**
 * One-way random effects by maximum likelihood. For λ = σ²/σₑ², GLS gives b and σₑ² = SSR/n, which leaves
 * ℓ(λ) = −n/2·(1 + ln 2π + ln(SSR/n)) − ½Σ ln(1 + Tᵢλ). That can have two peaks, so its slope is scanned before each is solved for.
 *
 * <p>Breusch (1987), <i>Journal of Econometrics</i> 36; Self and Liang (1987), <i>Journal of the American Statistical
 * Association</i> 82, for the test at the boundary.
 */
record RandomLikelihood(Design design, EffectSpec effects) {
    /** The scan takes λ times the mean Tᵢ through powers of this, from 1/16. */
    private static final double STEP = 4;

    private static final double LARGEST_RATIO = 1e18;

    private Dimension dimension() {
        return effects.dimensions(EffectKind.RANDOM).get(0);
    }

    private Grouping groups() {
        return design.observations().by(dimension());
    }

    private Regression at(double ratio) {
        return new Regression(
                design,
                effects,
                new QuasiDemeaning(design.observations(), new ErrorComponents(1, Map.of(dimension(), ratio))));
    }

    private double logLikelihood(double ratio, double ssr) {
        double n = design.count();
        return -n / 2 * (1 + Math.log(2 * Math.PI) + Math.log(ssr / n))
                - Arrays.stream(groups().sizes())
                                .map(size -> Math.log1p(size * ratio))
                                .sum()
                        / 2;
    }

    /** Twice dℓ/dλ. */
    private double slope(double ratio, Regression fit) {
        double[] sums = groups().sums(fit.residuals());
        double slope = 0;
        for (int level = 0; level < sums.length; level++) {
            double spread = 1 + groups().size(level) * ratio;
            slope += design.count() / fit.ssr() * Math.pow(sums[level] / spread, 2) - groups().size(level) / spread;
        }
        return slope;
    }

    /**
     * σₑ² and σ².
     *
     * @param withinSsr what SSR falls to as λ grows, which bounds ℓ beyond any point of the scan
     */
    double[] variances(double withinSsr) {
        if (withinSsr == 0) {
            throw UserError.of("estimate.no-idiosyncratic-variance");
        }
        Regression fit = at(0);
        double best = 0;
        double highest = logLikelihood(0, fit.ssr());
        double low = 0;
        boolean rising = slope(0, fit) > 0;
        while (low < LARGEST_RATIO && (rising || logLikelihood(low, withinSsr) > highest)) {
            double high = low == 0 ? groups().count() / (STEP * STEP * design.count()) : STEP * low;
            boolean stillRising = slope(high, at(high)) > 0;
            if (rising && !stillRising) {
                double peak =
                        new BrentSolver(1e-12, 1e-15 * high, 0).solve(200, ratio -> slope(ratio, at(ratio)), low, high);
                double height = logLikelihood(peak, at(peak).ssr());
                best = height > highest ? peak : best;
                highest = Math.max(height, highest);
            }
            rising = stillRising;
            low = high;
        }
        double idiosyncratic = at(best).ssr() / design.count();
        return new double[] {idiosyncratic, best * idiosyncratic};
    }

    /** Adds ℓ to the statistics, and tests σ = 0. Half of that statistic's distribution lies at zero. */
    Diagnostic summarise(Fit fit, FitSummary statistics) {
        double ratio = 1 / fit.components().orElseThrow().penalty(dimension());
        double logLikelihood = logLikelihood(ratio, fit.regression().ssr());
        statistics.addLikelihood(logLikelihood, fit.regression().rank() + 1, design.count());
        double statistic = ratio == 0 ? 0 : Math.max(0, 2 * (logLikelihood - logLikelihood(0, at(0).ssr())));
        return new Diagnostic(
                "likelihoodRatio",
                Text.of("estimate.components.likelihood-ratio", dimension().singular()),
                new TestStatistic(
                        statistic, 1, Double.NaN, statistic == 0 ? 1 : Tails.chiSquaredAbove(statistic, 1) / 2));
    }
}
