package org.poolbench.result;

import org.poolbench.numeric.Matrices;

/** The covariance of the listed coefficients. It is asked for in blocks, because there may be thousands of them. */
@FunctionalInterface
public interface Covariance {
    double[][] among(int[] positions);

    static Covariance of(double[][] matrix) {
        return positions -> Matrices.pick(matrix, positions);
    }
}
