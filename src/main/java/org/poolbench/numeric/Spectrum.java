package org.poolbench.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The eigenvalues of a symmetric matrix, and its eigenvectors as rows. */
public record Spectrum(double[] values, double[][] vectors) {
    public static Spectrum of(double[][] symmetric) {
        if (symmetric.length == 0) {
            return new Spectrum(new double[0], new double[0][]);
        }
        // Commons Math takes its general, complex path unless the symmetry is exact.
        RealMatrix a = new BlockRealMatrix(symmetric);
        RealMatrix exact = a.add(a.transpose()).scalarMultiply(0.5);
        try {
            return shifted(exact, 0);
        } catch (MaxCountExceededException stuck) {
            // The library judges convergence beside each eigenvalue, which a cluster of zeros may never meet.
            return shifted(exact, 2 * exact.getNorm());
        }
    }

    /** A + cI has the eigenvectors of A, and its eigenvalues plus c. */
    private static Spectrum shifted(RealMatrix a, double shift) {
        EigenDecomposition decomposition = new EigenDecomposition(
                a.add(MatrixUtils.createRealIdentityMatrix(a.getRowDimension()).scalarMultiply(shift)));
        return new Spectrum(
                Arrays.stream(decomposition.getRealEigenvalues())
                        .map(value -> value - shift)
                        .toArray(),
                decomposition.getVT().getData());
    }

    public double largestMagnitude() {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** The matrix with the same eigenvectors and each eigenvalue passed through the function. */
    public double[][] map(DoubleUnaryOperator function) {
        // V f(Λ) V′ row by row: with hundreds of levels the library's product takes three times as long.
        double[] mapped = Arrays.stream(values).map(function).toArray();
        double[][] matrix = new double[values.length][];
        Arrays.setAll(
                matrix,
                i -> Vectors.combine(vectors, Vectors.times(mapped, Vectors.across(vectors, i)), values.length));
        return matrix;
    }
}
