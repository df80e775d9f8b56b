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
 * (2020), <i>Stata Journal</i> 20, on zeros that are predicted perfectly.
 */
final class Reweighting {
    /** For the largest change in η. The error that is left is about its square. */
    private static final double CONVERGED = 1e-7;

    /** Rows with almost no weight have a noisy η, so a step this small beside the total weight counts too. */
    private static final double LOST_IN_ROUNDING = 1e-20;

    private static final double NEAR = 1e-2;

    /** Shares of the smallest positive y: a gain in likelihood that leaves the fit as it is, and a mean that is as good as zero. */
    private static final double SETTLED = 1e-5;

    private static final double VANISHED = 1e-8;

    /** The old weights serve while η has moved by less than this. */
    private static final double REUSABLE = 0.7;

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
    private final double smallest;
    private boolean settled;
    private double[] index;
    private double[] means;

    /** Minus infinity at the start, which is no point of the model. */
    private double logLikelihood = Double.NEGATIVE_INFINITY;

    Reweighting(Design design, EffectSpec effects) {
        this(design, effects, startingMeans(design, effects));
    }

    private Reweighting(Design design, EffectSpec effects, double[] start) {
        this.design = design;
        this.effects = effects;
        this.y = design.y();
        this.weights = design.structure().weights().orElseGet(() -> Vectors.filled(y.length, 1));
        this.smallest = Arrays.stream(y).filter(value -> value > 0).min().orElseThrow();
        this.means = start;
        this.index = each(i -> Math.log(start[i]));
    }

    /** Halfway from y to its group's mean. */
    private static double[] startingMeans(Design design, EffectSpec effects) {
        double[] y = design.y();
        double[] typical = design.fixedSets(effects).stream()
                .findFirst()
                .map(groups -> groups.spread(groups.means(y)))
                .orElseGet(() -> Vectors.filled(y.length, Vectors.mean(y)));
        return Vectors.scaled(Vectors.plus(y, typical), 0.5);
    }

    Design design() {
        return design;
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
        double[] change = Vectors.minus(regression.fitted(), index);
        double largest = largest(change);
        double gain = Vectors.dot(Vectors.times(change, change), held);
        double rounding = LOST_IN_ROUNDING * Vectors.sum(held);
        boolean last = largest < CONVERGED || (largest < NEAR && gain < rounding);
        settled = gain < Math.max(SETTLED * smallest, rounding);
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
     * Where the model can predict a zero perfectly, its η falls for ever while the rest of the fit stays put. This gives the
     * search without the rows where that has gone far enough, or this one if there are none.
     */
    Reweighting withoutVanishedRows() {
        if (!settled) {
            return this;
        }
        int[] kept = IntStream.range(0, y.length)
                .filter(i -> y[i] > 0 || means[i] > VANISHED * smallest)
                .toArray();
        return kept.length == y.length ? this : new Reweighting(design.keep(kept), effects, Vectors.pick(means, kept));
    }
}
