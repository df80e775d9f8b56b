package org.poolbench.inference.cointegration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.poolbench.design.UnitRuns;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.LongRunVariance;
import org.poolbench.numeric.Partialled;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;

/**
 * Kao's ADF statistic, (t + √(6N)·σ/(2σ₀))/√(σ₀²/(2σ²) + 3σ²/(10σ₀²)). The t is that of a pooled Dickey-Fuller regression of the
 * fixed-effects residuals, and σ² and σ₀² are the short- and long-run variances of Δy given Δx.
 *
 * <p>Kao (1999), <i>Journal of Econometrics</i> 90.
 */
final class Kao implements Statistics {
    private final List<UnitRuns.Run> runs;
    private final int lags;
    private final int bandwidth;
    private final Basis within = new Basis();
    private final List<double[][]> changes;
    private final double[][] shortRun;
    private final double[][] longRun;

    Kao(List<UnitRuns.Run> runs, int lags, int bandwidth) {
        this.runs = runs;
        this.lags = lags;
        this.bandwidth = bandwidth;
        int regressors = runs.get(0).regressors().size();
        within.offerAll(IntStream.range(0, regressors)
                .mapToObj(j -> centred(
                        runs.stream().map(run -> run.regressors().get(j)).toList()))
                .toList());
        this.changes = runs.stream()
                .map(run -> run.regressors().stream().map(Stretch::differences).toArray(double[][]::new))
                .toList();
        this.shortRun = amongRegressors(0);
        this.longRun = amongRegressors(bandwidth);
    }

    private static double[] centred(List<double[]> byUnit) {
        return Vectors.joined(byUnit.stream().map(Vectors::centred).toList());
    }

    private double[][] amongRegressors(int band) {
        return changes.stream()
                .map(own -> new BlockRealMatrix(LongRunVariance.matrix(own, band)))
                .reduce(BlockRealMatrix::add)
                .orElseThrow()
                .getData();
    }

    @Override
    public List<Name> names() {
        return List.of(new Name("kao", "coint.kao-adf"));
    }

    @Override
    public double[] of(List<double[]> ys) {
        double t = pooledT(within.residual(centred(ys)));
        List<double[]> own = ys.stream().map(Stretch::differences).toList();
        double ratio = conditional(own, shortRun, 0) / conditional(own, longRun, bandwidth);
        return new double[] {(t + Math.sqrt(6 * runs.size() * ratio) / 2) / Math.sqrt(1 / (2 * ratio) + 0.3 * ratio)};
    }

    private double pooledT(double[] residuals) {
        List<Stretch> stretches = new ArrayList<>();
        for (int unit = 0, start = 0;
                unit < runs.size();
                start += runs.get(unit++).length()) {
            stretches.add(new Stretch(start + lags + 1, start + runs.get(unit).length()));
        }
        Function<Function<Stretch, double[]>, double[]> stacked =
                column -> Vectors.joined(stretches.stream().map(column).toList());
        return Partialled.of(
                        Partialled.NOTHING,
                        IntStream.rangeClosed(1, lags)
                                .mapToObj(lag -> stacked.apply(stretch -> stretch.change(residuals, lag)))
                                .toList(),
                        stacked.apply(stretch -> stretch.level(residuals, 1)),
                        stacked.apply(stretch -> stretch.change(residuals, 0)))
                .t();
    }

    /** The variance of Δy given Δx, times the number of units. */
    private double conditional(List<double[]> own, double[][] among, int band) {
        double variance = 0;
        double[] with = new double[among.length];
        for (int unit = 0; unit < own.size(); unit++) {
            double[] smoothed = LongRunVariance.smoothed(own.get(unit), band);
            variance += Vectors.dot(own.get(unit), smoothed);
            Vectors.addScaled(with, 1, Vectors.dots(changes.get(unit), smoothed));
        }
        return variance
                - Vectors.sumOfSquares(Cholesky.of(among)
                        .orElseThrow(() -> UserError.of("runs.degenerate"))
                        .whiten(with));
    }
}
