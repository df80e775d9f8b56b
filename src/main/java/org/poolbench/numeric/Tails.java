package org.poolbench.numeric;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities, computed directly: {@code 1 - cdf} would lose the small ones. NaN gives NaN. */
public final class Tails {
    /** The degrees of freedom at which Student's t is the normal distribution. */
    public static final double NORMAL = Double.POSITIVE_INFINITY;

    private Tails() {}

    public static double normalAbove(double z) {
        return Double.isNaN(z) ? z : 0.5 * Erf.erfc(z / Math.sqrt(2));
    }

    public static double normalBelow(double z) {
        return normalAbove(-z);
    }

    public static double normalQuantile(double probability) {
        return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }

    public static double twoSided(double t, double df) {
        return df == NORMAL ? 2 * normalAbove(Math.abs(t)) : fAbove(t * t, 1, df);
    }

    /** The multiple of a standard error that gives a 95% interval. */
    public static double critical95(double df) {
        return df == NORMAL
                ? normalQuantile(0.975)
                : new TDistribution(null, df, 1e-13).inverseCumulativeProbability(0.975);
    }

    public static double fAbove(double f, double df, double df2) {
        if (f <= 0) {
            return 1;
        }
        return f == Double.POSITIVE_INFINITY ? 0 : Beta.regularizedBeta(df2 / (df2 + df * f), df2 / 2, df / 2);
    }

    public static double chiSquaredAbove(double x, double df) {
        if (x <= 0) {
            return 1;
        }
        return x > 1e6 + 100 * df ? 0 : Gamma.regularizedGammaQ(df / 2, x / 2);
    }
}
