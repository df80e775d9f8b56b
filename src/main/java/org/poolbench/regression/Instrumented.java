package org.poolbench.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;

/**
 * The first stage of two-stage least squares, on columns that are already transformed: the fitted regressors are
 * Z(Z′Z)⁻Z′X, for instruments Z.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapter 5.
 */
public record Instrumented(Basis instruments, double[][] fitted) {
    /** @param sizes each instrument's norm before the transformation */
    public static Instrumented of(double[][] regressors, List<double[]> instruments, double[] sizes) {
        Basis basis = new Basis();
        IntStream.range(0, sizes.length).forEach(j -> basis.offer(instruments.get(j), sizes[j]));
        return new Instrumented(
                basis,
                Arrays.stream(regressors)
                        .map(x -> Vectors.minus(x, basis.residual(x)))
                        .toArray(double[][]::new));
    }

    /** The second stage. Collinear regressors may drop out, but none for want of instruments. */
    public LeastSquares solve(double[][] regressors, double[] y, double[] sizes) {
        LeastSquares second = LeastSquares.fit(fitted, y, sizes);
        int needed = LeastSquares.fit(regressors, y, sizes).rank();
        if (second.rank() < needed) {
            throw UserError.of(
                    instruments.rank() < needed
                            ? "estimate.two-stage.too-few-instruments"
                            : "estimate.two-stage.irrelevant-instruments",
                    instruments.rank(),
                    needed);
        }
        return second;
    }
}
