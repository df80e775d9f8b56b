package org.poolbench.inference.series;

import java.util.stream.IntStream;

/**
 * The long-run variance by Bartlett weights: γ₀ + 2Σ(1 − j/(m + 1))γⱼ over the autocovariances up to a bandwidth m,
 * which the data choose.
 *
 * <p>Newey and West (1994), <i>Review of Economic Studies</i> 61.
 */
final class LongRunVariance {
    private LongRunVariance() {}

    static double of(double[] x) {
        int m = x.length;
        double level = autocovariance(x, 0);
        double slope = 0;
        for (int lag = 1; lag <= Math.min(m - 1, (int) (4 * Math.pow(m / 100.0, 2.0 / 9))); lag++) {
            level += 2 * autocovariance(x, lag);
            slope += 2 * lag * autocovariance(x, lag);
        }
        int bandwidth = (int) Math.min(m - 1, 1.1447 * Math.cbrt(slope * slope / (level * level) * m));
        return autocovariance(x, 0)
                + 2
                        * IntStream.rangeClosed(1, bandwidth)
                                .mapToDouble(lag -> (1 - lag / (bandwidth + 1.0)) * autocovariance(x, lag))
                                .sum();
    }

    private static double autocovariance(double[] x, int lag) {
        return IntStream.range(lag, x.length)
                        .mapToDouble(t -> x[t] * x[t - lag])
                        .sum()
                / x.length;
    }
}
