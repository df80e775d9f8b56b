package org.poolbench.estimate.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.message.Progress;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The F test that the leads of an event study are zero. With few clusters behind a lead the clustered one rejects too often, so a wild
 * bootstrap judges it: each cluster's residuals from the fit without leads are multiplied by one of Webb's six weights.
 *
 * <p>Cameron, Gelbach and Miller (2008), <i>Review of Economics and Statistics</i> 90; Webb (2023), <i>Canadian Journal of
 * Economics</i> 56.
 *
 * @param fit on the leads, the lags and the controls, in that order
 */
record LeadTest(PolicyDesign policy, List<Regressor> leads, List<Regressor> lags, Regression fit) {
    private static final int AMPLE_CLUSTERS = 100;
    private static final int MOST_TABULATED = 150;
    private static final int LARGE_SAMPLE = 20_000;
    private static final double[] WEIGHTS = {-Math.sqrt(1.5), -1, -Math.sqrt(0.5), Math.sqrt(0.5), 1, Math.sqrt(1.5)};

    /** Without lags, and with the leads that these rows can tell from the effects. */
    static Optional<LeadTest> alone(PolicyDesign policy, List<Regressor> leads) {
        Regression all = policy.regression(leads);
        List<Regressor> kept = IntStream.range(0, leads.size())
                .filter(j -> all.keeps(j + 1))
                .mapToObj(leads::get)
                .toList();
        return kept.isEmpty() || all.df() <= 0
                ? Optional.empty()
                : Optional.of(new LeadTest(
                        policy, kept, List.of(), kept.size() == leads.size() ? all : policy.regression(kept)));
    }

    TestStatistic f() {
        CoefficientTable table = policy.table(fit, leads);
        double wald = table.waldOfZero(table.positions(Coefficient.Role.SLOPE));
        return policy.pooledErrors()
                .map(pooled -> pooled.f(wald, leads.size()))
                .orElseGet(() -> TestStatistic.f(wald / leads.size(), leads.size(), table.df()));
    }

    private static double wald(double[] values, double[][] covariance) {
        return Cholesky.of(covariance)
                .map(factor -> Vectors.sumOfSquares(factor.whiten(values)))
                .orElse(Double.NaN);
    }

    /** Empty where the F distribution will do. */
    Optional<Diagnostic> bootstrapped(Diagnostic textbook, Progress progress) {
        Grouping clusters = policy.clusters().groups();
        long fewest = leads.stream()
                .mapToLong(lead -> Arrays.stream(clusters.sums(lead.values()))
                        .filter(rows -> rows > 0)
                        .count())
                .min()
                .orElseThrow();
        if (Math.min(fewest, policy.comparisonClusters()) >= AMPLE_CLUSTERS) {
            return Optional.empty();
        }
        Regression restricted = policy.regression(lags);
        double[][] columns = leads.stream()
                .map(lead -> restricted.residualsOf(lead.values()))
                .toArray(double[][]::new);
        double[][] moments = byCluster(clusters, columns, restricted.transformedResiduals());
        double[] residuals = restricted.residuals();
        Function<double[], double[][]> refit = weights ->
                byCluster(clusters, columns, fit.residualsOf(Vectors.times(residuals, clusters.spread(weights))));
        boolean tabulated = clusters.count() <= MOST_TABULATED;
        Function<double[], double[][]> scores = tabulated ? tabulated(refit, clusters.count(), progress) : refit;
        ToDoubleFunction<double[]> statistic = weights -> {
            double[][] drawn = scores.apply(weights);
            return wald(Vectors.dots(moments, weights), Vectors.dots(drawn, drawn));
        };
        int draws = tabulated || residuals.length <= LARGE_SAMPLE ? 999 : 199;
        double[] drawn = Draws.of(
                        draws,
                        Resampling.DEFAULT.seed(),
                        progress,
                        random -> statistic.applyAsDouble(random.ints(clusters.count(), 0, WEIGHTS.length)
                                .mapToDouble(which -> WEIGHTS[which])
                                .toArray()))
                // A sample whose covariance is singular counts as extreme, which errs on the safe side.
                .stream()
                .mapToDouble(value -> value.isNaN() ? Double.POSITIVE_INFINITY : value)
                .toArray();
        double p = TestStatistic.ranked(
                        statistic.applyAsDouble(Vectors.filled(clusters.count(), 1)) * (1 - 1e-9), drawn)
                .p();
        return Optional.of(
                textbook.bootstrapped(TestStatistic.withP(textbook.statistic().value(), p), draws));
    }

    private static double[][] byCluster(Grouping clusters, double[][] columns, double[] residuals) {
        return Arrays.stream(columns)
                .map(column -> clusters.sums(column, residuals))
                .toArray(double[][]::new);
    }

    /** The scores are linear in the weights, so one refit for each cluster serves every draw. */
    private Function<double[], double[][]> tabulated(
            Function<double[], double[][]> refit, int clusters, Progress progress) {
        List<double[][]> alone = Draws.numbered(clusters, progress, cluster -> {
            double[] weights = new double[clusters];
            weights[cluster] = 1;
            return refit.apply(weights);
        });
        List<double[][]> byLead = IntStream.range(0, leads.size())
                .mapToObj(lead -> alone.stream().map(scores -> scores[lead]).toArray(double[][]::new))
                .toList();
        return weights -> byLead.stream()
                .map(table -> Vectors.combine(table, weights, clusters))
                .toArray(double[][]::new);
    }
}
