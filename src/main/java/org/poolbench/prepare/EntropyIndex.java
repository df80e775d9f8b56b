package org.poolbench.prepare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.poolbench.numeric.Vectors;

/**
 * A weighted mean of series scaled to run from 0 to 1. A series' weight is in proportion to 1 − H/ln n, where
 * H = −Σp ln p over its shares p of its own sum.
 *
 * <p>Shannon (1948), <i>Bell System Technical Journal</i> 27; Zou, Yun and Sun (2006), <i>Journal of Environmental Sciences</i> 18.
 *
 * @param entropies each H/ln n
 */
public record EntropyIndex(double[] scores, double[] entropies, double[] weights) {

    /** @param columns each of which varies */
    public static EntropyIndex of(double[][] columns) {
        double[][] scaled =
                Arrays.stream(columns).map(EntropyIndex::fromZeroToOne).toArray(double[][]::new);
        double[] entropies =
                Arrays.stream(scaled).mapToDouble(EntropyIndex::entropy).toArray();
        double[] information =
                Arrays.stream(entropies).map(entropy -> 1 - entropy).toArray();
        double[] weights = Vectors.scaled(information, 1 / Vectors.sum(information));
        return new EntropyIndex(Vectors.combine(scaled, weights, columns[0].length), entropies, weights);
    }

    private static double[] fromZeroToOne(double[] x) {
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        return Arrays.stream(x)
                .map(value -> (value - range.getMin()) / (range.getMax() - range.getMin()))
                .toArray();
    }

    private static double entropy(double[] x) {
        double sum = Vectors.sum(x);
        return -Arrays.stream(x)
                        .filter(value -> value > 0)
                        .map(value -> value / sum * Math.log(value / sum))
                        .sum()
                / Math.log(x.length);
    }
}
