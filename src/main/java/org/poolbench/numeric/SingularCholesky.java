package org.poolbench.numeric;

import org.poolbench.message.Progress;

/** The Cholesky factor of a positive semi-definite matrix, without the rows that earlier ones explain. */
public final class SingularCholesky {
    /** A row that is left out has an infinite diagonal, so that dividing by it gives zero. */
    private final double[][] lower;

    /**
     * @param lower the lower triangle, which is overwritten
     * @param smallestPivots for each row, the pivot at or below which it is left out
     */
    public SingularCholesky(double[][] lower, double[] smallestPivots) {
        this.lower = lower;
        for (int i = 0; i < lower.length; i++) {
            Progress.checkCancelled();
            double[] row = lower[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - Vectors.dot(row, lower[j], 0, j)) / lower[j][j];
            }
            double pivot = row[i] - Vectors.dot(row, row, 0, i);
            row[i] = pivot > smallestPivots[i] ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
        }
    }

    public boolean keeps(int row) {
        return lower[row][row] < Double.POSITIVE_INFINITY;
    }

    /** The solution of Ax = b that is zero in the rows left out. */
    public double[] solve(double[] b) {
        return new Cholesky(lower).solve(b);
    }
}
