package org.poolbench.estimate.likelihood;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.message.Progress;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.CoefficientTable;

/**
 * Probabilities F(x′b), and average marginal effects: bⱼ times the mean of the density f(x′b). A random effect, whose σ
 * follows the coefficients, is averaged over.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapter 15.
 */
record BinaryPredictions(Design design, Link link) {
    double[] probabilities(double[] parameters) {
        return averaged(parameters, link::probability);
    }

    private double[] averaged(double[] parameters, DoubleUnaryOperator function) {
        int k = design.common().size();
        double[] index = Vectors.combine(
                design.common().stream().map(Regressor::values).toArray(double[][]::new),
                Arrays.copyOf(parameters, k),
                design.count());
        return Arrays.stream(index)
                .parallel()
                .map(parameters.length == k ? function : new RandomBinary(link).averaged(parameters[k], function))
                .toArray();
    }

    /** The mean derivative of the probability by each regressor, with standard errors by the delta method. */
    Optional<CoefficientTable> marginalEffects(double[] parameters, double[][] covariance) {
        int[] slopes = IntStream.range(0, design.common().size())
                .filter(j -> !design.common().get(j).isConstant())
                .toArray();
        if (slopes.length == 0) {
            return Optional.empty();
        }
        UnaryOperator<double[]> effects =
                at -> Vectors.scaled(Vectors.pick(at, slopes), Vectors.mean(averaged(at, link::density)));
        RealMatrix jacobian = new BlockRealMatrix(slopes.length, parameters.length);
        for (int j = 0; j < parameters.length; j++) {
            Progress.checkCancelled();
            double step = 1e-4 * Math.sqrt(covariance[j][j]);
            double[] up = parameters.clone();
            double[] down = parameters.clone();
            up[j] += step;
            down[j] -= step;
            jacobian.setColumn(
                    j,
                    Vectors.scaled(Vectors.minus(effects.apply(up), effects.apply(down)), step > 0 ? 0.5 / step : 0));
        }
        RealMatrix ofEffects =
                jacobian.multiply(new BlockRealMatrix(covariance)).multiply(jacobian.transpose());
        return Optional.of(
                CoefficientTable.asymptotic(design.slopes(), effects.apply(parameters), ofEffects.getData()));
    }
}
