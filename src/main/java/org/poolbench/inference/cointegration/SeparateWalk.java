package org.poolbench.inference.cointegration;

import java.util.Arrays;
import org.poolbench.design.UnitRuns;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.inference.series.PeriodSigns;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;

/**
 * One unit's y as it would be without cointegration. Its changes are regressed on their own lags and on the changes of
 * the regressors, and then rebuilt from residuals with new signs. The regressors stay as they are, with any trends.
 *
 * @param start its first period in the calendar
 * @param held spans the constant and the regressors' changes, to which new residuals are orthogonal like the real ones
 * @param given the part of each change that those account for
 */
record SeparateWalk(int start, double[][] held, double[] y, double[] given, double[] dynamics, double[] residuals) {
    static SeparateWalk of(UnitRuns.Run run, int lags) {
        Stretch stretch = new Stretch(lags + 1, run.length());
        Basis held = Deterministics.CONSTANT.basis(stretch.rows());
        for (double[] x : run.regressors()) {
            // The next change carries any response of x to y. After the last period it is taken as the usual one.
            double[] extended = Arrays.copyOf(x, x.length + 1);
            extended[x.length] = x[x.length - 1] + (x[x.length - 1] - x[0]) / (x.length - 1);
            held.offerAll(stretch.changes(extended, -1, lags));
        }
        return fitted(run.start(), held.vectors(), run.y(), lags);
    }

    private static SeparateWalk fitted(int start, double[][] held, double[] y, int lags) {
        Stretch stretch = new Stretch(lags + 1, y.length);
        double[][] past = stretch.changes(y, 1, lags).toArray(double[][]::new);
        double[][] ownPast =
                Arrays.stream(past).map(lag -> outside(held, lag.clone())).toArray(double[][]::new);
        double[] change = stretch.change(y, 0);
        double[] dynamics = Cholesky.of(Vectors.dots(ownPast, ownPast))
                .map(factor -> factor.solve(Vectors.dots(ownPast, change)))
                .orElseGet(() -> new double[lags]);
        double[] news = Vectors.addCombination(change, past, Vectors.scaled(dynamics, -1));
        double[] residuals = outside(held, news.clone());
        return new SeparateWalk(start, held, y, Vectors.minus(news, residuals), dynamics, residuals);
    }

    /** Overwrites x. */
    private static double[] outside(double[][] basis, double[] x) {
        return Vectors.addCombination(x, basis, Vectors.scaled(Vectors.dots(basis, x), -1));
    }

    /** The same model, fitted to a drawn path. */
    SeparateWalk refitted(double[] path) {
        return fitted(start, held, path, dynamics.length);
    }

    double[] drawn(PeriodSigns signs) {
        int first = dynamics.length + 1;
        double[] shocks = outside(held, signs.appliedTo(residuals, start + first));
        double scale = Vectors.norm(residuals) / Vectors.norm(shocks);
        double[] path = y.clone();
        for (int t = first; t < path.length; t++) {
            double change = given[t - first] + scale * shocks[t - first];
            for (int lag = 1; lag < first; lag++) {
                change += dynamics[lag - 1] * (path[t - lag] - path[t - lag - 1]);
            }
            path[t] = path[t - 1] + change;
        }
        return path;
    }
}
