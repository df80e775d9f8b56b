package org.poolbench.numeric;

import java.util.Arrays;

/** A vector that is zero except at some ascending positions. As a weighting of parameters, it defines a coefficient. */
public record Sparse(int[] positions, double[] values) {
    public static final Sparse ZERO = new Sparse(new int[0], new double[0]);

    public static Sparse at(int position) {
        return new Sparse(new int[] {position}, new double[] {1});
    }

    /** The values in a run of positions. */
    public static Sparse from(int start, double[] values) {
        int[] positions = new int[values.length];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = start + i;
        }
        return new Sparse(positions, values);
    }

    public boolean isZero() {
        return positions.length == 0;
    }

    public Sparse scaled(double factor) {
        return factor == 1 ? this : new Sparse(positions, Vectors.scaled(values, factor));
    }

    public Sparse plus(Sparse other) {
        if (other.isZero()) {
            return this;
        }
        int[] at = new int[positions.length + other.positions.length];
        double[] sums = new double[at.length];
        int count = 0;
        for (int i = 0, j = 0; i < positions.length || j < other.positions.length; count++) {
            at[count] = Math.min(position(i), other.position(j));
            sums[count] = (position(i) == at[count] ? values[i++] : 0)
                    + (other.position(j) == at[count] ? other.values[j++] : 0);
        }
        return new Sparse(Arrays.copyOf(at, count), Arrays.copyOf(sums, count));
    }

    /** The same entries, so many positions later. */
    public Sparse shifted(int offset) {
        return new Sparse(
                Arrays.stream(positions).map(position -> position + offset).toArray(), values);
    }

    private int position(int entry) {
        return entry < positions.length ? positions[entry] : Integer.MAX_VALUE;
    }

    /** The entries in a range, numbered from its start. */
    public Sparse slice(int from, int to) {
        int first = firstAtOrAfter(from);
        int end = firstAtOrAfter(to);
        int[] shifted = new int[end - first];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = positions[first + i] - from;
        }
        return new Sparse(shifted, Arrays.copyOfRange(values, first, end));
    }

    private int firstAtOrAfter(int position) {
        int found = Arrays.binarySearch(positions, position);
        return found < 0 ? -found - 1 : found;
    }

    public double[] toDense(int length) {
        double[] dense = new double[length];
        for (int i = 0; i < positions.length; i++) {
            dense[positions[i]] = values[i];
        }
        return dense;
    }

    /** Adds {@code factor} times this vector to {@code target}, in place. */
    public void addTo(double[] target, double factor) {
        for (int i = 0; i < positions.length; i++) {
            target[positions[i]] += factor * values[i];
        }
    }

    public double dot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < positions.length; i++) {
            sum += values[i] * dense[positions[i]];
        }
        return sum;
    }

    public double dot(Sparse other) {
        double sum = 0;
        for (int i = 0, j = 0; i < positions.length && j < other.positions.length; ) {
            if (positions[i] == other.positions[j]) {
                sum += values[i++] * other.values[j++];
            } else if (positions[i] < other.positions[j]) {
                i++;
            } else {
                j++;
            }
        }
        return sum;
    }
}
