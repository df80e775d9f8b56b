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
 * @param scores for each cluster, Z′e; there may be very many, so they stay plain arrays
 */
record GmmStep(
        RealMatrix weights,
        RealMatrix bread,
        RealMatrix momentsToCoefficients,
        double[] coefficients,
        double[] residuals,
        double[][] scores) {
    /** @param inverse of the covariance of the moments, which is A */
    static GmmStep of(GmmDesign design, GeneralisedInverse inverse) {
        double[][] x = design.x;
        int[] all = IntStream.range(0, design.count()).toArray();
        RealMatrix weights = new BlockRealMatrix(inverse.matrix());
        RealMatrix xz = new BlockRealMatrix(Arrays.stream(x)
                .map(column -> design.instruments.moments(column, all))
                .toArray(double[][]::new));
        RealMatrix xza = xz.multiply(weights);
        RealMatrix bread =
                new BlockRealMatrix(Cholesky.of(xza.multiply(xz.transpose()).getData())
                        .orElseThrow(() -> UserError.of(
                                "estimate.gmm.unidentified", x.length, design.clusters.count(), design.clusters.name()))
                        .inverse());
        RealMatrix momentsToCoefficients = bread.multiply(xza);
        double[] coefficients = momentsToCoefficients.operate(design.instruments.moments(design.y, all));
        double[] residuals = Vectors.minus(design.y, Vectors.combine(x, coefficients, design.count()));
        return new GmmStep(
                weights,
                bread,
                momentsToCoefficients,
                coefficients,
                residuals,
                design.byCluster.stream()
                        .map(cluster -> design.instruments.moments(residuals, cluster))
                        .toArray(double[][]::new));
    }

    /** Z′e. */
    RealVector moments() {
        return scoreSum(Vectors.filled(scores.length, 1));
    }

    /** e′ZAZ′e, which this step minimises. */
    double criterion() {
        RealVector moments = moments();
        return moments.dotProduct(weights.operate(moments));
    }

    /** Σ wᵢZᵢ′eᵢ over the clusters. */
    RealVector scoreSum(double[] clusterWeights) {
        return new ArrayRealVector(Vectors.combine(scores, clusterWeights, weights.getRowDimension()));
    }

    /** Σ Zᵢ′eᵢeᵢ′Zᵢ over the clusters. */
    double[][] scoreCovariance() {
        double[][] byInstrument = new double[weights.getRowDimension()][];
        Arrays.setAll(byInstrument, instrument -> Vectors.across(scores, instrument));
        return Vectors.dots(byInstrument, byInstrument);
    }

    /** The covariance of b, clustered. */
    RealMatrix robustCovariance() {
        double[][] influence = Vectors.dots(momentsToCoefficients.getData(), scores);
        return new BlockRealMatrix(Vectors.dots(influence, influence));
    }
}
