package org.poolbench.regression;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.poolbench.design.CrossProducts;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;

/**
 * The middle X′ΩX of a sandwich. Two coefficients with influence vectors a and b have the covariance a′Ωb = scores(a) ·
 * weigh(scores(b)); both maps are linear.
 *
 * <p>White (1980), <i>Econometrica</i> 48; Arellano (1987), <i>Oxford Bulletin of Economics and Statistics</i> 49; Beck
 * and Katz (1995), <i>American Political Science Review</i> 89; Driscoll and Kraay (1998), <i>Review of Economics and
 * Statistics</i> 80.
 */
record Meat(UnaryOperator<double[]> scores, UnaryOperator<double[]> weigh) {
    /** White's: Σ e²xx′ over the rows. */
    static Meat rows(double[] residuals) {
        return new Meat(a -> Vectors.times(a, residuals), UnaryOperator.identity());
    }

    /** Arellano's: Σ X′ee′X over the clusters. */
    static Meat clusters(Grouping groups, double[] residuals) {
        return new Meat(a -> groups.sums(a, residuals), UnaryOperator.identity());
    }

    /** Sums by period, with the Bartlett weight 1 − d/(lag + 1) on their distance d in the calendar. */
    static Meat driscollKraay(Observations observations, double[] residuals, int lag) {
        Grouping periods = observations.periods();
        int[] ticks = observations.ticks();
        return new Meat(a -> periods.sums(a, residuals), sums -> {
            double[] weighed = sums.clone();
            for (int t = 0; t < ticks.length; t++) {
                for (int s = t - 1; s >= 0 && ticks[t] - ticks[s] <= lag; s--) {
                    double weight = 1 - (ticks[t] - ticks[s]) / (lag + 1.0);
                    weighed[t] += weight * sums[s];
                    weighed[s] += weight * sums[t];
                }
            }
            return weighed;
        });
    }

    /** Panel-corrected, with one variance for each level. */
    static Meat variances(Grouping groups, double[] residuals) {
        double[] deviations = Arrays.stream(groups.means(Vectors.times(residuals, residuals)))
                .map(Math::sqrt)
                .toArray();
        return rows(groups.spread(deviations));
    }

    /** Panel-corrected, with a covariance for each pair of levels. */
    static Meat covariances(Observations observations, Dimension dimension, double[] residuals) {
        double[][] sigma = CrossProducts.of(observations, dimension, residuals).overShared();
        Grouping levels = observations.by(dimension);
        Grouping blocks = observations.by(dimension.other());
        return new Meat(UnaryOperator.identity(), a -> {
            double[] weighed = new double[a.length];
            for (int block = 0; block < blocks.count(); block++) {
                int[] members = blocks.members(block);
                for (int i : members) {
                    double[] row = sigma[levels.levelOf(i)];
                    for (int j : members) {
                        weighed[i] += row[levels.levelOf(j)] * a[j];
                    }
                }
            }
            return weighed;
        });
    }
}
