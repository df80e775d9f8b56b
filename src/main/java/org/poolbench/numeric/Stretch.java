package org.poolbench.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The periods of a time series that a regression explains, from {@code first} up to but not including {@code end}. */
public record Stretch(int first, int end) {
    public int rows() {
        return end - first;
    }

    /** A negative lag is a lead. */
    public double[] level(double[] series, int lag) {
        return Arrays.copyOfRange(series, first - lag, end - lag);
    }

    public double[] change(double[] series, int lag) {
        double[] changes = new double[rows()];
        for (int t = first; t < end; t++) {
            changes[t - first] = series[t - lag] - series[t - lag - 1];
        }
        return changes;
    }

    /** The changes at each lag from one to another, both included. */
    public List<double[]> changes(double[] series, int from, int to) {
        List<double[]> all = new ArrayList<>();
        for (int lag = from; lag <= to; lag++) {
            all.add(change(series, lag));
        }
        return all;
    }

    /** All the changes of a series. */
    public static double[] differences(double[] series) {
        return new Stretch(1, series.length).change(series, 0);
    }
}
