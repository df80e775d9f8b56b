package org.poolbench.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The eigenvalues of a symmetric matrix, and its eigenvectors as rows. */
public record Spectrum(double[] values, double[][] vectors) {
    public static Spectrum of(double[][] symmetric) {
        if (symmetric.length == 0) {
            return new Spectrum(new double[0], new double[0][]);
        }
        // Commons Math takes its general, complex path unless the symmetry is exact.
        double[][] exact = Matrices.scaled(Matrices.plus(symmetric, 1, Matrices.transpose(symmetric)), 0.5);
        EigenDecomposition decomposition = new EigenDecomposition(new Array2DRowRealMatrix(exact, false));
        return new Spectrum(
                decomposition.getRealEigenvalues(), decomposition.getVT().getData());
    }

    public double largestMagnitude() {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** The matrix with the same eigenvectors and each eigenvalue passed through the function. */
    public double[][] map(DoubleUnaryOperator function) {
        double[][] weighted = new double[values.length][];
        Arrays.setAll(weighted, i -> Vectors.scaled(vectors[i], function.applyAsDouble(values[i])));
        return Matrices.times(Matrices.transpose(vectors), weighted);
    }
}
