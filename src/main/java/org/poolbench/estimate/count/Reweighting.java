package org.poolbench.estimate.count;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.regression.Whitening;

/**
 * Newton's method for the Poisson likelihood, as least squares of η + (y − μ)/μ weighted by μ = exp η. Between regressions
 * it takes two cheaper kinds of step: each fixed effect's exact update, and Newton steps with the last weights.
 *
 * <p>Nelder and Wedderburn (1972), <i>Journal of the Royal Statistical Society A</i> 135; Correia, Guimarães and Zylkin
 * (2020), <i>Stata Journal</i> 20, for separation.
 */
final class Reweighting {
    /** For the largest change in η. The error that is left is about its square. */
    private static final double CONVERGED = 1e-7;

    /** Rows with almost no weight have a noisy η, so a step this small beside the total weight counts too. */
    private static final double LOST_IN_ROUNDING = 1e-24;

    private static final double NEAR = 1e-3;

    /** The old weights serve while η has moved by less than this. */
    private static final double REUSABLE = 0.7;

    /** Changes in η that count as none, and as a fall towards −∞. */
    private static final double STILL = 1e-6;

    private static final double FALLING = -0.1;

    /** Below this many rows, threads cost more than they save. */
    private static final int PARALLEL = 20_000;

    private static final int MOST_REUSES = 8;
    private static final int MOST_HALVINGS = 40;

    /** Keeps μ and its square root within the range of a double. */
    private static final double LOWEST_INDEX = -600;

    private final Design design;
    private final EffectSpec effects;
    private final double[] y;
    private final double[] weights;
    private double[] index;
    private double[] means;
    private double[] change = new double[0];

    /** Minus infinity at the start, which is no point of the model. */
    private double logLikelihood = Double.NEGATIVE_INFINITY;

    Reweighting(Design design, EffectSpec effects) {
        this.design = design;
        this.effects = effects;
        this.y = design.y();
        this.weights = design.structure().weights().orElseGet(() -> Vectors.filled(y.length, 1));
        double[] typical = design.fixedSets(effects).stream()
                .findFirst()
                .map(groups -> groups.spread(groups.means(y)))
                .orElseGet(() -> Vectors.filled(y.length, Vectors.mean(y)));
        this.means = each(i -> (y[i] + typical[i]) / 2);
        this.index = each(i -> Math.log(means[i]));
    }

    private double[] each(IntToDoubleFunction value) {
        double[] values = new double[y.length];
        if (values.length > PARALLEL) {
            Arrays.parallelSetAll(values, value);
        } else {
            Arrays.setAll(values, value);
        }
        return values;
    }

    double[] means() {
        return means;
    }

    /** One regression, which is returned if it is the last. */
    Optional<Regression> step() {
        double[] held = means;
        double[] roots = each(i -> Math.sqrt(held[i]));
        double[] working = each(i -> index[i] + (y[i] - held[i]) / held[i]);
        Regression regression = new Regression(design.withDependent(working), effects, new Whitening.Diagonal(roots));
        double[] residuals = regression.residuals();
        change = each(i -> working[i] - residuals[i] - index[i]);
        double largest = largest(change);
        boolean last = largest < CONVERGED
                || (largest < NEAR
                        && Vectors.dot(Vectors.times(change, change), held) < LOST_IN_ROUNDING * Vectors.sum(held));
        move(change);
        if (last) {
            return Optional.of(regression);
        }
        if (largest < REUSABLE) {
            reuse(regression, held, largest);
        } else {
            updateEffects();
        }
        return Optional.empty();
    }

    private static double largest(double[] x) {
        return Arrays.stream(x).map(Math::abs).max().orElseThrow();
    }

    /** Takes the step, or as much of it as does not lower the likelihood. */
    private void move(double[] step) {
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double share = Math.scalb(1.0, -halvings);
            double[] tried = each(i -> Math.max(LOWEST_INDEX, index[i] + share * step[i]));
            double[] triedMeans = each(i -> Math.exp(tried[i]));
            double total = Vectors.dot(weights, triedMeans);
            double height = Vectors.dot(Vectors.times(weights, y), tried) - total;
            if (Double.isFinite(height) && height >= logLikelihood - 1e-11 * (total + Math.abs(height))) {
                index = tried;
                means = triedMeans;
                logLikelihood = height;
                return;
            }
        }
        throw UserError.of("estimate.poisson.no-step");
    }

    /** Given the rest, each effect makes its group's fitted total equal the observed one. */
    private void updateEffects() {
        for (Grouping groups : design.fixedSets(effects)) {
            double[] shifts = groups.sums(y, weights);
            double[] fitted = groups.sums(means, weights);
            Arrays.setAll(shifts, level -> Math.log(shifts[level] / fitted[level]));
            move(groups.spread(shifts));
        }
    }

    private void reuse(Regression regression, double[] held, double lastChange) {
        double previous = lastChange;
        for (int count = 0; count < MOST_REUSES && previous > CONVERGED; count++) {
            double[] step = regression.fitOf(each(i -> (y[i] - means[i]) / held[i]));
            double size = largest(step);
            if (size > previous / 2) {
                return;
            }
            move(step);
            previous = size;
        }
    }

    /**
     * The rows to keep, once a step lowers some zeros and moves nothing else. The likelihood then rises along it for ever, and
     * those zeros are predicted perfectly.
     */
    Optional<int[]> unseparatedRows() {
        if (IntStream.range(0, y.length).anyMatch(i -> (y[i] > 0 ? Math.abs(change[i]) : change[i]) > STILL)) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, y.length)
                        .filter(i -> change[i] > FALLING)
                        .toArray())
                .filter(kept -> kept.length < y.length);
    }
}
