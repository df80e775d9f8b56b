package org.poolbench.inference.residual;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.TestStatistic;

/**
 * W = (Σaᵢx₍ᵢ₎)²/Σ(x − x̄)², with Royston's approximations to the weights a and to the distribution of ln(1 − W).
 *
 * <p>Shapiro and Wilk (1965), <i>Biometrika</i> 52; Royston (1992), <i>Statistics and Computing</i> 2.
 */
final class ShapiroWilk {
    static final int FEWEST = 6;
    static final int MOST = 5000;

    private static final int FEWEST_FOR_LOG_NORMAL = 12;

    private ShapiroWilk() {}

    static TestStatistic of(double[] sorted) {
        int n = sorted.length;
        double w =
                Math.min(1, Math.pow(Vectors.dot(weights(n), Vectors.centred(sorted)), 2) / Vectors.variation(sorted));
        double y = Math.log1p(-w);
        double z = n >= FEWEST_FOR_LOG_NORMAL
                ? (y - polynomial(Math.log(n), -1.5861, -0.31082, -0.083751, 0.0038915))
                        / Math.exp(polynomial(Math.log(n), -0.4803, -0.082676, 0.0030302))
                : (-Math.log(Math.max(0, polynomial(n, -2.273, 0.459) - y))
                                - polynomial(n, 0.544, -0.39978, 0.025054, -0.0006714))
                        / Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322));
        return TestStatistic.withP(w, Tails.normalAbove(z));
    }

    /** Blom's approximation to the mean of the value with this rank, from 0, among n standard normal ones. */
    static double score(int rank, int n) {
        return Tails.normalQuantile((rank + 0.625) / (n + 0.25));
    }

    /** The scores, with the two outermost at each end corrected and the rest scaled to a total length of 1. */
    private static double[] weights(int n) {
        double[] scores =
                IntStream.range(0, n).mapToDouble(rank -> score(rank, n)).toArray();
        double squares = Vectors.sumOfSquares(scores);
        double u = 1 / Math.sqrt(n);
        double last = scores[n - 1] / Math.sqrt(squares)
                + polynomial(u, 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056);
        double next = scores[n - 2] / Math.sqrt(squares)
                + polynomial(u, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double inner = squares - 2 * scores[n - 1] * scores[n - 1] - 2 * scores[n - 2] * scores[n - 2];
        double[] weights = Vectors.scaled(scores, Math.sqrt((1 - 2 * last * last - 2 * next * next) / inner));
        weights[0] = -last;
        weights[1] = -next;
        weights[n - 2] = next;
        weights[n - 1] = last;
        return weights;
    }

    private static double polynomial(double x, double... coefficients) {
        return new PolynomialFunction(coefficients).value(x);
    }
}
