package org.poolbench.regression.sets;

import java.util.Arrays;
import java.util.Optional;
import org.poolbench.numeric.Vectors;

/** The normal equations S u = b of the minor sets, with S = Z′W(I − P)Z, where P takes weighted means in the major levels. */
final class ReducedSystem {
    private static final int RUN = 2048;

    final SetLayout layout;

    /** In the layout's order. */
    final double[] weights;

    final double[] majorTotals;
    final double[] slotTotals;

    ReducedSystem(SetLayout layout, Optional<double[]> weights) {
        this.layout = layout;
        this.weights = weights.map(given -> Vectors.pick(given, layout.order))
                .orElseGet(() -> Vectors.filled(layout.order.length, 1));
        this.majorTotals = weights.map(layout.major::sums).orElseGet(layout.major::sizes);
        this.slotTotals = new double[layout.slotCount()];
        for (int[] slots : layout.slots) {
            scatter(slots, this.weights, 0, slots.length, slotTotals);
        }
    }

    /** Adds {@code values}, which begin with that of the observation {@code from}, to the slots of a run of observations. */
    private static void scatter(int[] slots, double[] values, int from, int to, double[] sums) {
        for (int i = from; i < to; i++) {
            sums[slots[i]] += values[i - from];
        }
    }

    private static void gather(int[] slots, double[] bySlot, int from, int to, double[] values) {
        for (int i = from; i < to; i++) {
            values[i - from] += bySlot[slots[i]];
        }
    }

    /** Gives the values of a run of observations in the layout's order. */
    private interface Source {
        void fill(int from, int to, double[] values);
    }

    /**
     * A column's weighted means in the major levels, the slots' weighted sums of its deviations from them, and the weighted
     * norm of those.
     */
    record Sweep(double[] means, double[] sums, double norm) {}

    Sweep sweep(double[] x) {
        return sweep((from, to, values) -> {
            for (int i = from; i < to; i++) {
                values[i - from] = x[layout.order[i]];
            }
        });
    }

    /** S u. */
    double[] times(double[] u) {
        if (layout.slots.length != 2) {
            return sweepEffects(u).sums();
        }
        double[] sums = new double[u.length];
        for (int level = 0; level < majorTotals.length; level++) {
            addProduct(level, layout.slots[0], layout.slots[1], u, sums);
        }
        return sums;
    }

    /** Three sets are the usual case, and one pass over both minor ones saves a fifth of the time. */
    private void addProduct(int level, int[] first, int[] second, double[] u, double[] sums) {
        int from = layout.starts[level];
        int to = layout.starts[level + 1];
        double total = 0;
        for (int i = from; i < to; i++) {
            total += weights[i] * (u[first[i]] + u[second[i]]);
        }
        double mean = total / majorTotals[level];
        for (int i = from; i < to; i++) {
            double deviation = weights[i] * (u[first[i]] + u[second[i]] - mean);
            sums[first[i]] += deviation;
            sums[second[i]] += deviation;
        }
    }

    /** That of the column Zu. */
    Sweep sweepEffects(double[] u) {
        return sweep((from, to, values) -> {
            Arrays.fill(values, 0, to - from, 0);
            for (int[] slots : layout.slots) {
                gather(slots, u, from, to, values);
            }
        });
    }

    /** Works through runs of whole levels that stay in the processor's cache. */
    private Sweep sweep(Source source) {
        int[] starts = layout.starts;
        double[] means = new double[majorTotals.length];
        double[] sums = new double[slotTotals.length];
        double[] values = new double[RUN];
        double squares = 0;
        for (int first = 0, end = 0; first < means.length; first = end) {
            do {
                end++;
            } while (end < means.length && starts[end + 1] - starts[first] <= RUN);
            values = values.length < starts[end] - starts[first] ? new double[starts[end] - starts[first]] : values;
            source.fill(starts[first], starts[end], values);
            for (int level = first; level < end; level++) {
                squares += centre(level, values, starts[first], means);
            }
            for (int[] slots : layout.slots) {
                scatter(slots, values, starts[first], starts[end], sums);
            }
        }
        return new Sweep(means, sums, Math.sqrt(squares));
    }

    /** Turns a level's values into weighted deviations from their mean, and returns their weighted sum of squares. */
    private double centre(int level, double[] values, int offset, double[] means) {
        int from = layout.starts[level];
        int to = layout.starts[level + 1];
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += weights[i] * values[i - offset];
        }
        double mean = sum / majorTotals[level];
        means[level] = mean;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double deviation = values[i - offset] - mean;
            values[i - offset] = weights[i] * deviation;
            squares += values[i - offset] * deviation;
        }
        return squares;
    }

    /** The slots' weighted sums of a column that is constant in each major level. */
    double[] sumsOf(double[] byMajorLevel) {
        double[] sums = new double[slotTotals.length];
        for (int[] slots : layout.slots) {
            for (int level = 0; level < byMajorLevel.length; level++) {
                for (int i = layout.starts[level]; i < layout.starts[level + 1]; i++) {
                    sums[slots[i]] += weights[i] * byMajorLevel[level];
                }
            }
        }
        return sums;
    }
}
