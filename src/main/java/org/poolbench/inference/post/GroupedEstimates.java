package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.TestStatistic;

/**
 * The same coefficients in several groups, with their joint covariance, and Wald tests that they are equal. The statistic is
 * referred to Hotelling's T², whose degrees of freedom are Welch's over the independent parts.
 *
 * <p>Welch (1947), <i>Biometrika</i> 34; Krishnamoorthy and Yu (2004), <i>Statistics and Probability Letters</i> 66.
 *
 * @param estimates by group, then by coefficient
 * @param covariance in the same order
 * @param df of each group's own covariance
 * @param partOf the same number for groups that share clusters, and so are not independent
 */
record GroupedEstimates(double[][] estimates, double[][] covariance, double[] df, int[] partOf) {
    private static final TestStatistic UNDEFINED = new TestStatistic(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** From each group's own standard errors. */
    static GroupedEstimates separate(List<CoefficientTable> tables, List<String> keys) {
        int k = keys.size();
        double[][] covariance = new double[tables.size() * k][tables.size() * k];
        for (int group = 0; group < tables.size(); group++) {
            Positions positions = new Positions(tables.get(group));
            double[][] own = tables.get(group)
                    .covariance()
                    .among(keys.stream()
                            .mapToInt(key -> positions.of(key).orElseThrow())
                            .toArray());
            for (int j = 0; j < k; j++) {
                System.arraycopy(own[j], 0, covariance[group * k + j], group * k, k);
            }
        }
        return new GroupedEstimates(
                tables.stream()
                        .map(table -> new Positions(table).estimates(keys))
                        .toArray(double[][]::new),
                covariance,
                tables.stream().mapToDouble(CoefficientTable::df).toArray(),
                IntStream.range(0, tables.size()).toArray());
    }

    boolean isTestable(int coefficient) {
        return IntStream.range(0, estimates.length)
                .map(group -> group * estimates[0].length + coefficient)
                .allMatch(at -> covariance[at][at] > 0);
    }

    TestStatistic equality(int... coefficients) {
        int groups = estimates.length;
        int k = coefficients.length;
        if (k == 0 || !Arrays.stream(coefficients).allMatch(this::isTestable)) {
            return UNDEFINED;
        }
        int q = (groups - 1) * k;
        RealMatrix contrasts = new BlockRealMatrix(q, groups * k);
        for (int i = 0; i < q; i++) {
            contrasts.setEntry(i, i % k, -1);
            contrasts.setEntry(i, k + i, 1);
        }
        int[] picked = IntStream.range(0, groups * k)
                .map(i -> i / k * estimates[0].length + coefficients[i % k])
                .toArray();
        RealMatrix joint = new BlockRealMatrix(Matrices.pick(covariance, picked));
        double[] differences = contrasts.operate(Arrays.stream(estimates)
                .flatMapToDouble(own -> Arrays.stream(Vectors.pick(own, coefficients)))
                .toArray());
        return Cholesky.of(contrasts
                        .multiply(joint)
                        .multiply(contrasts.transpose())
                        .getData())
                .map(factor -> {
                    double wald = Vectors.sumOfSquares(factor.whiten(differences));
                    double nu = welch(contrasts, joint, new BlockRealMatrix(factor.inverse()), k);
                    // Rounding down keeps the table legible, and errs on the safe side.
                    double df2 = Math.floor(10 * (nu - q + 1) + 1e-6) / 10;
                    return nu == Tails.NORMAL
                            ? TestStatistic.chiSquared(wald, q)
                            : df2 < 1 ? UNDEFINED : TestStatistic.f(wald * (nu - q + 1) / (nu * q), q, df2);
                })
                .orElse(UNDEFINED);
    }

    /** A part has the degrees of freedom of its smallest group. */
    private double welch(RealMatrix contrasts, RealMatrix joint, RealMatrix inverse, int k) {
        int q = inverse.getRowDimension();
        double sum = 0;
        for (int part : Arrays.stream(partOf).distinct().toArray()) {
            int[] columns = IntStream.range(0, df.length * k)
                    .filter(column -> partOf[column / k] == part)
                    .toArray();
            RealMatrix own = contrasts.getSubMatrix(IntStream.range(0, q).toArray(), columns);
            RealMatrix share =
                    own.transpose().multiply(inverse).multiply(own).multiply(joint.getSubMatrix(columns, columns));
            sum += (share.multiply(share).getTrace() + Math.pow(share.getTrace(), 2))
                    / Arrays.stream(columns)
                            .mapToDouble(column -> df[column / k])
                            .min()
                            .orElseThrow();
        }
        return (q + (double) q * q) / sum;
    }
}
