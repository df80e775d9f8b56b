package org.poolbench.estimate.gmm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.GeneralisedInverse;
import org.poolbench.numeric.Vectors;

/**
 * One GMM step with the weight matrix A: b = (X′ZAZ′X)⁻¹X′ZAZ′y.
 *
 * <p>Hansen (1982), <i>Econometrica</i> 50.
 *
 * @param bread (X′ZAZ′X)⁻¹
 * @param momentsToCoefficients (X′ZAZ′X)⁻¹X′ZA
 * @param scores for each unit, Z′e; there may be very many, so they stay plain arrays
 */
record GmmStep(
        RealMatrix weights,
        RealMatrix bread,
        RealMatrix momentsToCoefficients,
        double[] coefficients,
        double[] residuals,
        double[][] scores) {
    /** @param inverse of the covariance of the moments, which is A */
    static GmmStep of(GmmDesign design, double[][] x, GeneralisedInverse inverse) {
        int[] all = IntStream.range(0, design.count()).toArray();
        RealMatrix weights = new BlockRealMatrix(inverse.matrix());
        RealMatrix xz = new BlockRealMatrix(
                Arrays.stream(x).map(column -> design.moments(column, all)).toArray(double[][]::new));
        RealMatrix xza = xz.multiply(weights);
        RealMatrix bread =
                new BlockRealMatrix(Cholesky.of(xza.multiply(xz.transpose()).getData())
                        .orElseThrow(() -> UserError.of("estimate.gmm.unidentified", x.length, design.byUnit.size()))
                        .inverse());
        RealMatrix momentsToCoefficients = bread.multiply(xza);
        double[] coefficients = momentsToCoefficients.operate(design.moments(design.y, all));
        double[] residuals = Vectors.minus(design.y, Vectors.combine(x, coefficients, design.count()));
        return new GmmStep(
                weights,
                bread,
                momentsToCoefficients,
                coefficients,
                residuals,
                design.byUnit.stream()
                        .map(unit -> design.moments(residuals, unit))
                        .toArray(double[][]::new));
    }

    /** Z′e. */
    RealVector moments() {
        return scoreSum(Vectors.filled(scores.length, 1));
    }

    /** Σ wᵢZᵢ′eᵢ over the units. */
    RealVector scoreSum(double[] unitWeights) {
        return new ArrayRealVector(Vectors.combine(scores, unitWeights, weights.getRowDimension()));
    }

    /** Σ Zᵢ′eᵢeᵢ′Zᵢ over the units. */
    double[][] scoreCovariance() {
        double[][] byInstrument = new double[weights.getRowDimension()][];
        Arrays.setAll(byInstrument, instrument -> Vectors.across(scores, instrument));
        return Vectors.dots(byInstrument, byInstrument);
    }

    /** The covariance of b, clustered by unit. */
    RealMatrix robustCovariance() {
        double[][] influence = Vectors.dots(momentsToCoefficients.getData(), scores);
        return new BlockRealMatrix(Vectors.dots(influence, influence));
    }
}
