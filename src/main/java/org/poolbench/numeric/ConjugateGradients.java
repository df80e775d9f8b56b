package org.poolbench.numeric;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.poolbench.message.Progress;

/**
 * Solves Ax = b for a positive semi-definite A that is known only by its products, scaled by a positive diagonal.
 *
 * <p>Hestenes and Stiefel (1952), <i>Journal of Research of the National Bureau of Standards</i> 49.
 */
public record ConjugateGradients(UnaryOperator<double[]> product, double[] diagonal) {
    public static final int MOST_ITERATIONS = 20_000;

    /** How far above the tolerance rounding error may halt a singular system, and still leave a solution. */
    private static final double STALLED = 1e3;

    /** A system that is solved in this many iterations is well conditioned, so that its error is as small as its residual. */
    private static final int QUICK = 15;

    /**
     * @param tolerance for the norm of the scaled residual; empty is returned if it is never reached
     * @param quickTolerance a looser one, which is enough if it is reached quickly
     */
    public Optional<double[]> solve(double[] b, double tolerance, double quickTolerance) {
        double[] x = new double[b.length];
        double[] residual = b.clone();
        double[] direction = scaled(residual);
        double size = Vectors.dot(residual, direction);
        double[] best = x.clone();
        double least = size;
        for (int iteration = 0; iteration < MOST_ITERATIONS && Math.sqrt(least) > tolerance; iteration++) {
            if (iteration <= QUICK && Math.sqrt(least) <= quickTolerance) {
                return Optional.of(best);
            }
            Progress.checkCancelled();
            double[] image = product.apply(direction);
            double curvature = Vectors.dot(direction, image);
            if (!(curvature > 0) || (size > STALLED * least && Math.sqrt(least) < STALLED * tolerance)) {
                break;
            }
            Vectors.addScaled(x, size / curvature, direction);
            Vectors.addScaled(residual, -size / curvature, image);
            double[] next = scaled(residual);
            double nextSize = Vectors.dot(residual, next);
            Vectors.addScaled(next, nextSize / size, direction);
            direction = next;
            size = nextSize;
            if (size < least) {
                least = size;
                best = x.clone();
            }
        }
        return Math.sqrt(least) <= STALLED * tolerance ? Optional.of(best) : Optional.empty();
    }

    private double[] scaled(double[] x) {
        double[] quotients = new double[x.length];
        Arrays.setAll(quotients, i -> x[i] / diagonal[i]);
        return quotients;
    }
}
