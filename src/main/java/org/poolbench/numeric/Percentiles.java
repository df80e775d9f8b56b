package org.poolbench.numeric;

import java.util.Arrays;

/** Stata's percentiles of n values: the next order statistic after nq, or the mean of two where nq is whole. */
public final class Percentiles {
    /** A share such as 0.07 is not exact in binary, and 100 times it must still count as whole. */
    private static final double WHOLE = 1e-13;

    private final double[] sorted;

    /** Missing values are passed over. */
    public Percentiles(double[] values) {
        this.sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    public int count() {
        return sorted.length;
    }

    /** @param share from 0 to 1 */
    public double at(double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * sorted.length;
        int nearest = (int) Math.round(position);
        return Math.abs(position - nearest) <= WHOLE * position
                ? (ordered(nearest) + ordered(nearest + 1)) / 2
                : ordered((int) Math.ceil(position));
    }

    private double ordered(int rank) {
        return sorted[Math.max(1, Math.min(sorted.length, rank)) - 1];
    }
}
