package org.poolbench.estimate.gmm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;

/**
 * One GMM step with the weight matrix A.
 *
 * @param bread (X′Z A Z′X)⁻¹
 * @param map what turns moments Z′y into coefficients
 * @param scores for each unit, Z′e
 */
record GmmStep(
        double[][] weights,
        double[][] bread,
        double[][] map,
        double[] coefficients,
        double[] residuals,
        double[][] scores) {
    static GmmStep of(GmmDesign design, double[][] x, double[][] weights) {
        int[] all = IntStream.range(0, design.count()).toArray();
        double[][] xz =
                Arrays.stream(x).map(column -> design.moments(column, all)).toArray(double[][]::new);
        double[][] xza = Matrices.times(xz, weights);
        double[][] bread = Cholesky.of(Matrices.dots(xza, xz))
                .orElseThrow(() -> UserError.of("estimate.gmm.unidentified", x.length, design.byUnit.size()))
                .inverse();
        double[][] map = Matrices.times(bread, xza);
        double[] coefficients = Matrices.times(map, design.moments(design.y, all));
        double[] residuals = Vectors.minus(design.y, Vectors.combine(x, coefficients, design.count()));
        return new GmmStep(
                weights,
                bread,
                map,
                coefficients,
                residuals,
                design.byUnit.stream()
                        .map(unit -> design.moments(residuals, unit))
                        .toArray(double[][]::new));
    }

    double[] moments() {
        return Vectors.combine(scores, Vectors.filled(scores.length, 1), weights.length);
    }

    /** Σ Z′e e′Z over the units. */
    double[][] scoreCovariance() {
        double[][] byInstrument = Matrices.transpose(scores);
        return Matrices.dots(byInstrument, byInstrument);
    }

    double[][] robustCovariance() {
        double[][] influence = Matrices.dots(map, scores);
        return Matrices.dots(influence, influence);
    }
}
