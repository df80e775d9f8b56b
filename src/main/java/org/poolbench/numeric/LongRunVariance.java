package org.poolbench.numeric;

import java.util.Arrays;

/**
 * Long-run variances by Bartlett weights: γ₀ + 2Σ(1 − j/(m + 1))γⱼ over the autocovariances up to a bandwidth m. Nothing
 * is centred, and sums are divided by the length.
 *
 * <p>Newey and West (1987), <i>Econometrica</i> 55, and (1994), <i>Review of Economic Studies</i> 61.
 */
public final class LongRunVariance {
    private LongRunVariance() {}

    public static int usualBandwidth(double periods) {
        return (int) (4 * Math.pow(periods / 100, 2.0 / 9));
    }

    /** With the bandwidth that the data choose. */
    public static double of(double[] x) {
        int m = x.length;
        double level = ahead(x, x, 0);
        double slope = 0;
        for (int lag = 1; lag <= Math.min(m - 1, usualBandwidth(m)); lag++) {
            level += 2 * ahead(x, x, lag);
            slope += 2 * lag * ahead(x, x, lag);
        }
        return of(x, (int) Math.min(m - 1, 1.1447 * Math.cbrt(slope * slope / (level * level) * m)));
    }

    public static double of(double[] x, int bandwidth) {
        return 2 * oneSided(x, x, bandwidth) - ahead(x, x, 0);
    }

    public static double[][] matrix(double[][] series, int bandwidth) {
        return Vectors.dots(
                series,
                Arrays.stream(series).map(one -> smoothed(one, bandwidth)).toArray(double[][]::new));
    }

    /** Its dot product with any series is their long-run covariance. */
    public static double[] smoothed(double[] x, int bandwidth) {
        double[] sums = Vectors.scaled(x, 1.0 / x.length);
        for (int lag = 1; lag <= Math.min(bandwidth, x.length - 1); lag++) {
            double weight = (1 - lag / (bandwidth + 1.0)) / x.length;
            for (int t = lag; t < x.length; t++) {
                sums[t] += weight * x[t - lag];
                sums[t - lag] += weight * x[t];
            }
        }
        return sums;
    }

    /** The weighted covariances of a with b in the same period and in later ones. */
    public static double oneSided(double[] a, double[] b, int bandwidth) {
        double sum = 0;
        for (int lag = 0; lag <= Math.min(bandwidth, a.length - 1); lag++) {
            sum += (1 - lag / (bandwidth + 1.0)) * ahead(a, b, lag);
        }
        return sum;
    }

    private static double ahead(double[] a, double[] b, int lag) {
        double sum = 0;
        for (int t = lag; t < a.length; t++) {
            sum += a[t - lag] * b[t];
        }
        return sum / a.length;
    }
}
