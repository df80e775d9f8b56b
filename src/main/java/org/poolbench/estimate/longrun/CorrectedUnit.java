package org.poolbench.estimate.longrun;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.UnitRuns;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.LongRunVariance;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;

/**
 * One unit's normal equations x′x·b = x′y − bias, once y has been cleared of what it shares with the changes of x.
 *
 * @param x less what is not of interest, as is {@code y}
 * @param bias what serial correlation adds to x′y
 * @param longRunVariance of the error, given the changes of x
 * @param actual y as residuals are taken from it
 * @param levels x as residuals are taken from it
 * @param others the unit's parameters beside the slopes
 */
record CorrectedUnit(
        double[][] x,
        double[] y,
        double[] bias,
        double longRunVariance,
        double[] actual,
        double[][] levels,
        int others) {
    /** Dynamic OLS partials out the lags and leads of Δx. Empty if they leave nothing of some x. */
    static Optional<CorrectedUnit> dynamic(UnitRuns.Run run, int lags, int leads, int band) {
        Stretch stretch = new Stretch(lags + 1, run.length() - leads);
        Basis others = constant(stretch.rows());
        run.regressors().forEach(x -> others.offerAll(stretch.changes(x, -leads, lags)));
        double[][] levels =
                run.regressors().stream().map(x -> stretch.level(x, 0)).toArray(double[][]::new);
        double[][] x = Arrays.stream(levels).map(others::residual).toArray(double[][]::new);
        double[] y = others.residual(stretch.level(run.y(), 0));
        LeastSquares own = LeastSquares.fit(
                x, y, Arrays.stream(levels).mapToDouble(Vectors::norm).toArray());
        double shrinkage = (double) (y.length - others.rank() - x.length) / y.length;
        return Optional.of(own)
                .filter(fit -> fit.rank() == x.length)
                .map(fit -> new CorrectedUnit(
                        x,
                        y,
                        new double[x.length],
                        LongRunVariance.of(Vectors.lessCombination(y, x, fit.coefficients()), band) / shrinkage,
                        y,
                        x,
                        others.rank()));
    }

    /** Fully modified OLS, from the long-run covariances of the unit's own residual u with v = Δx. Empty if those of v are singular. */
    static Optional<CorrectedUnit> fullyModified(UnitRuns.Run run, int band) {
        double[][] levels = run.regressors().stream().map(Vectors::centred).toArray(double[][]::new);
        double[] actual = Vectors.centred(run.y());
        Stretch later = new Stretch(1, run.length());
        double[] u = later.level(
                Vectors.lessCombination(
                        actual, levels, LeastSquares.fit(levels, actual).coefficients()),
                0);
        double[][] v = run.regressors().stream().map(Stretch::differences).toArray(double[][]::new);
        double[] shared = Vectors.dots(v, LongRunVariance.smoothed(u, band));
        return Cholesky.of(LongRunVariance.matrix(v, band))
                .map(among -> {
                    double[] weights = among.solve(shared);
                    double[] cleared = Vectors.lessCombination(u, v, weights);
                    return new CorrectedUnit(
                            Arrays.stream(levels)
                                    .map(x -> Vectors.centred(later.level(x, 0)))
                                    .toArray(double[][]::new),
                            Vectors.centred(Vectors.lessCombination(later.level(actual, 0), v, weights)),
                            Arrays.stream(v)
                                    .mapToDouble(change -> u.length * LongRunVariance.oneSided(change, cleared, band))
                                    .toArray(),
                            LongRunVariance.of(cleared, band),
                            actual,
                            levels,
                            1);
                })
                .filter(unit -> Cholesky.of(unit.moments()).isPresent());
    }

    private static Basis constant(int rows) {
        Basis basis = new Basis();
        basis.offerAll(List.of(Vectors.filled(rows, 1)));
        return basis;
    }

    double[][] moments() {
        return Vectors.dots(x, x);
    }

    double[] products() {
        return Vectors.minus(Vectors.dots(x, y), bias);
    }

    double[] residuals(double[] slopes) {
        return Vectors.lessCombination(actual, levels, slopes);
    }

    /** By regressor, each period's part in the normal equations. A period that only supplies a change has none. */
    double[][] scores(double[] slopes) {
        double[] errors = Vectors.lessCombination(y, x, slopes);
        return IntStream.range(0, x.length)
                .mapToObj(j -> Vectors.joined(List.of(
                        new double[actual.length - y.length],
                        Vectors.minus(Vectors.times(x[j], errors), Vectors.filled(y.length, bias[j] / y.length)))))
                .toArray(double[][]::new);
    }

    Estimated alone() {
        double[][] inverse = Estimated.inverse(moments());
        return new Estimated(
                Vectors.dots(inverse, products()),
                Arrays.stream(inverse)
                        .map(row -> Vectors.scaled(row, longRunVariance))
                        .toArray(double[][]::new),
                new double[0][],
                Tails.NORMAL);
    }
}
