package org.poolbench.inference.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Vectors;

/**
 * A weighted logit of being treated, by Newton's method. The binary estimators would do, but one command may need hundreds of these.
 *
 * @param information the factor of Σwp(1 − p)xx′
 */
record PropensityScore(double[] index, double[] probability, Cholesky information) {
    private static final int MOST_ITERATIONS = 30;
    private static final double CONVERGED = 1e-8;

    /** An index moves by no more than this in one step, which keeps a poor start from overshooting. */
    private static final double LONGEST_STEP = 5;

    /** The constant, and those of the columns that add to it, in standard deviations from their means. */
    static double[][] withConstant(List<double[]> columns, int count) {
        List<double[]> kept = new ArrayList<>(List.of(Vectors.filled(count, 1)));
        Basis basis = new Basis();
        for (double[] column : columns) {
            double[] centred = Vectors.centred(column);
            if (basis.offer(centred, Vectors.norm(column))) {
                kept.add(Vectors.scaled(centred, Math.sqrt(count) / Vectors.norm(centred)));
            }
        }
        return kept.toArray(double[][]::new);
    }

    /** Empty if the columns tell the two groups apart, so that the likelihood has no maximum. */
    static Optional<PropensityScore> of(double[][] columns, double[] treated, double[] weights) {
        double share = Vectors.dot(weights, treated) / Vectors.sum(weights);
        double[] index = Vectors.filled(treated.length, Math.log(share / (1 - share)));
        double[] probability = new double[treated.length];
        double[] curvature = new double[treated.length];
        double[] surprise = new double[treated.length];
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            for (int i = 0; i < index.length; i++) {
                probability[i] = 1 / (1 + Math.exp(-index[i]));
                curvature[i] = weights[i] * probability[i] * (1 - probability[i]);
                surprise[i] = weights[i] * (treated[i] - probability[i]);
            }
            Optional<Cholesky> information = Cholesky.of(crossProducts(columns, curvature));
            if (information.isEmpty()) {
                break;
            }
            double[] move =
                    Vectors.combine(columns, information.get().solve(Vectors.dots(columns, surprise)), index.length);
            double longest = 0;
            for (double one : move) {
                longest = Math.max(longest, Math.abs(one));
            }
            if (longest < CONVERGED) {
                return Optional.of(new PropensityScore(index, probability, information.get()));
            }
            Vectors.addScaled(index, Math.min(1, Math.max(LONGEST_STEP, longest / 2) / longest), move);
        }
        return Optional.empty();
    }

    /** X′WX. */
    static double[][] crossProducts(double[][] columns, double[] weights) {
        return Arrays.stream(columns)
                .map(column -> Vectors.dots(columns, Vectors.times(column, weights)))
                .toArray(double[][]::new);
    }
}
