package org.poolbench.inference.series;

import java.util.Arrays;

/** Descriptive statistics of some values. */
public record Summary(
        Moments moments, double min, double lowerQuartile, double median, double upperQuartile, double max) {
    public static Summary of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return new Summary(
                Moments.of(values),
                sorted[0],
                quantile(sorted, 0.25),
                quantile(sorted, 0.5),
                quantile(sorted, 0.75),
                sorted[sorted.length - 1]);
    }

    /** Interpolated as in Excel and R. */
    private static double quantile(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
