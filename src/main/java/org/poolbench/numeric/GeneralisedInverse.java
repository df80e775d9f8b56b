package org.poolbench.numeric;

import java.util.Arrays;

/** A generalised inverse of a symmetric matrix, whose rank does not depend on the units of measurement. */
public record GeneralisedInverse(double[][] matrix, int rank, boolean hasNegativeEigenvalue) {
    private static final double NEGLIGIBLE = 1e-11;

    public static GeneralisedInverse of(double[][] symmetric) {
        return of(symmetric, Matrices.diagonal(symmetric));
    }

    /** @param scale for each row, the variance beside which rounding error is judged */
    public static GeneralisedInverse of(double[][] symmetric, double[] scale) {
        double[] factor = Arrays.stream(scale)
                .map(s -> s == 0 ? 0 : 1 / Math.sqrt(Math.abs(s)))
                .toArray();
        Spectrum spectrum = Spectrum.of(Matrices.rescaled(factor, symmetric, factor));
        double floor = NEGLIGIBLE * Math.max(1, spectrum.largestMagnitude());
        return new GeneralisedInverse(
                Matrices.rescaled(factor, spectrum.map(value -> Math.abs(value) > floor ? 1 / value : 0), factor),
                (int) Arrays.stream(spectrum.values())
                        .filter(value -> Math.abs(value) > floor)
                        .count(),
                Arrays.stream(spectrum.values()).anyMatch(value -> value < -floor));
    }

    public boolean isPositiveDefinite() {
        return rank == matrix.length && !hasNegativeEigenvalue;
    }

    /** x′A⁻x. */
    public double quadraticForm(double[] x) {
        return Vectors.dot(x, Vectors.dots(matrix, x));
    }
}
