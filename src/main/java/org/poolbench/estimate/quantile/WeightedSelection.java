package org.poolbench.estimate.quantile;

import org.poolbench.numeric.Vectors;

/** Finds where a running sum of weights, in the order of their values, reaches a target. It takes linear time, since nothing is sorted. */
final class WeightedSelection {

    private final double[] values;
    private final double[] weights;
    private final int[] ids;
    private int count;

    WeightedSelection(int capacity) {
        this.values = new double[capacity];
        this.weights = new double[capacity];
        this.ids = new int[capacity];
    }

    void clear() {
        count = 0;
    }

    void add(int id, double value, double weight) {
        ids[count] = id;
        values[count] = value;
        weights[count++] = weight;
    }

    boolean isEmpty() {
        return count == 0;
    }

    int id(int position) {
        return ids[position];
    }

    double value(int position) {
        return values[position];
    }

    /** The position of the entry at which the target is reached, or of the last. The entries before it in order are moved before it. */
    int select(double target) {
        double wanted = target;
        int from = 0;
        int to = count;
        while (true) {
            double a = values[from];
            double b = values[to - 1];
            double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[(from + to) >>> 1]));
            int equal = gather(from, to, pivot, false);
            double below = Vectors.sum(weights, from, equal);
            if (equal > from && below >= wanted) {
                to = equal;
                continue;
            }
            wanted -= below;
            int above = gather(equal, to, pivot, true);
            for (from = equal; from < above; from++) {
                wanted -= weights[from];
                if (wanted <= 0 || from == to - 1) {
                    return from;
                }
            }
        }
    }

    /** Moves the entries below the pivot, or else those not above it, to the front of a range. Returns where they end. */
    private int gather(int from, int to, double pivot, boolean inclusive) {
        int end = from;
        for (int i = from; i < to; i++) {
            if (inclusive ? !(values[i] > pivot) : values[i] < pivot) {
                swap(i, end++);
            }
        }
        return end;
    }

    private void swap(int i, int j) {
        double value = values[i];
        values[i] = values[j];
        values[j] = value;
        double weight = weights[i];
        weights[i] = weights[j];
        weights[j] = weight;
        int id = ids[i];
        ids[i] = ids[j];
        ids[j] = id;
    }
}
