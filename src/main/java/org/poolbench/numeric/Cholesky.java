package org.poolbench.numeric;

import java.util.Optional;

/**
 * The factor L of a positive definite matrix A = L L′. Every {@code ls} needs one, and Commons Math's would slow its
 * start; that one also judges pivots on an absolute scale, and refuses an empty matrix.
 */
public final class Cholesky {
    private static final double SMALLEST_PIVOT = 1e-12;

    private final double[][] lower;

    Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Reads the lower triangle alone. Empty unless every pivot is clearly positive beside its own diagonal. */
    public static Optional<Cholesky> of(double[][] a) {
        double[][] lower = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = (a[i][j] - Vectors.dot(row, lower[j], 0, j)) / lower[j][j];
            }
            double pivot = a[i][i] - Vectors.dot(row, row, 0, i);
            if (!(pivot > SMALLEST_PIVOT * Math.abs(a[i][i]))) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
            lower[i] = row;
        }
        return Optional.of(new Cholesky(lower));
    }

    /** L⁻¹ b, whose sum of squares is b′A⁻¹b. */
    public double[] whiten(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (b[i] - Vectors.dot(lower[i], x, 0, i)) / lower[i][i];
        }
        return x;
    }

    /** A⁻¹ b. */
    public double[] solve(double[] b) {
        double[] x = whiten(b);
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= lower[i][i];
            for (int j = 0; j < i; j++) {
                x[j] -= lower[i][j] * x[i];
            }
        }
        return x;
    }

    public double[][] inverse() {
        double[][] inverse = new double[lower.length][];
        for (int i = 0; i < inverse.length; i++) {
            double[] unit = new double[inverse.length];
            unit[i] = 1;
            inverse[i] = solve(unit);
        }
        return inverse;
    }
}
