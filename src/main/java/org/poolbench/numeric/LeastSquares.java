package org.poolbench.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Least squares by orthogonal factorisation. A column that earlier ones explain is dropped: its coefficient is 0. */
public final class LeastSquares {
    /** The share of a column's size that must be its own for it to be kept. */
    public static final double RANK_TOLERANCE = 1e-10;

    private final double[][] r;
    private final int[] kept;

    private LeastSquares(double[][] r, int[] kept) {
        this.r = r;
        this.kept = kept;
    }

    public static LeastSquares fit(double[][] columns, double[] y) {
        return fit(columns, y, Arrays.stream(columns).mapToDouble(Vectors::norm).toArray());
    }

    /** @param sizes the norm of each column before anything was projected out of it */
    public static LeastSquares fit(double[][] columns, double[] y, double[] sizes) {
        double[][] all = Arrays.copyOf(columns, columns.length + 1);
        all[columns.length] = y;
        double[][] r = Triangle.of(all);
        IntStream.Builder kept = IntStream.builder();
        int rank = 0;
        for (int j = 0; j < columns.length; j++) {
            if (Math.sqrt(Vectors.dot(r[j], r[j], rank, j + 1)) > RANK_TOLERANCE * sizes[j]) {
                rotateUp(r, j, rank++);
                kept.add(j);
            }
        }
        return new LeastSquares(r, kept.build().toArray());
    }

    /** Closes the gap that dropped columns leave, so that the column ends at the given row. */
    private static void rotateUp(double[][] r, int column, int row) {
        for (int i = column; i > row; i--) {
            double length = Math.hypot(r[column][i - 1], r[column][i]);
            if (length == 0) {
                continue;
            }
            double cos = r[column][i - 1] / length;
            double sin = r[column][i] / length;
            for (int c = column; c < r.length; c++) {
                double upper = r[c][i - 1];
                r[c][i - 1] = cos * upper + sin * r[c][i];
                r[c][i] = cos * r[c][i] - sin * upper;
            }
        }
    }

    public int rank() {
        return kept.length;
    }

    public boolean isKept(int column) {
        return Arrays.binarySearch(kept, column) >= 0;
    }

    public double[] coefficients() {
        return unwhiten(Arrays.copyOf(r[r.length - 1], rank()));
    }

    /** The sum of squared residuals. */
    public double ssr() {
        double[] y = r[r.length - 1];
        return Vectors.dot(y, y, rank(), y.length);
    }

    /** The weights of the earlier columns that add up to a dropped one. */
    public double[] explanation(int dropped) {
        int earlier = -Arrays.binarySearch(kept, dropped) - 1;
        return unwhiten(Arrays.copyOf(r[dropped], earlier));
    }

    /** R⁻ᵀ g, with one element for each kept column. Its sum of squares is g′(X′X)⁻g. */
    public double[] whiten(double[] g) {
        double[] w = new double[rank()];
        for (int i = 0; i < w.length; i++) {
            double[] column = r[kept[i]];
            w[i] = (g[kept[i]] - Vectors.dot(column, w, 0, i)) / column[i];
        }
        return w;
    }

    /**
     * Adds g′(X′X)⁻g to {@code target} for many vectors g at once.
     *
     * @param elements for each column, that element of every g; overwritten
     */
    public void addInverseForms(double[] target, double[][] elements) {
        double[][] whitened = new double[rank()][];
        for (int i = 0; i < whitened.length; i++) {
            double[] column = r[kept[i]];
            double[] rest =
                    Vectors.addCombination(elements[kept[i]], whitened, Vectors.scaled(Arrays.copyOf(column, i), -1));
            whitened[i] = Vectors.scaled(rest, 1 / column[i]);
            Vectors.addScaled(target, 1, Vectors.times(whitened[i], whitened[i]));
        }
    }

    /** R⁻¹ w, with one element for each column. */
    public double[] unwhiten(double[] w) {
        double[] rest = w.clone();
        double[] x = new double[r.length - 1];
        for (int i = w.length - 1; i >= 0; i--) {
            double[] column = r[kept[i]];
            x[kept[i]] = rest[i] / column[i];
            for (int above = 0; above < i; above++) {
                rest[above] -= column[above] * x[kept[i]];
            }
        }
        return x;
    }

    /** Whether every column, and y, keeps more than this share of its length once the earlier ones are taken out. */
    public boolean isClearOfCollinearity(double share) {
        return rank() == r.length - 1
                && IntStream.range(0, r.length).allMatch(j -> Math.abs(r[j][j]) > share * Vectors.norm(r[j]));
    }
}
