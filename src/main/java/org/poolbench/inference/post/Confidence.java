package org.poolbench.inference.post;

import org.apache.commons.math3.distribution.TDistribution;
import org.poolbench.numeric.Tails;
import org.poolbench.result.Coefficient;

/**
 * Tests and intervals at one significance level.
 *
 * @param df the degrees of freedom of t, or {@link Tails#NORMAL} for z
 * @param multiple the standard errors on each side of an interval
 */
public record Confidence(double level, double df, double multiple) {
    public static Confidence of(double level, double df) {
        return new Confidence(
                level,
                df,
                df == Tails.NORMAL
                        ? Tails.normalQuantile(1 - level / 2)
                        : new TDistribution(null, df, 1e-13).inverseCumulativeProbability(1 - level / 2));
    }

    public double lower(Coefficient effect) {
        return effect.bound(-multiple);
    }

    public double upper(Coefficient effect) {
        return effect.bound(multiple);
    }

    public double p(Coefficient effect) {
        return Tails.twoSided(effect.statistic(), df);
    }

    /** 1 or −1 if the interval lies above or below zero, and otherwise 0. */
    public int sign(Coefficient effect) {
        return !(effect.stdError() > 0) ? 0 : lower(effect) > 0 ? 1 : upper(effect) < 0 ? -1 : 0;
    }
}
