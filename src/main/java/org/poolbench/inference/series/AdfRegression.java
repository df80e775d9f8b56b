package org.poolbench.inference.series;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;

/**
 * One unit's augmented Dickey-Fuller regression, Δy = δy(−1) + ΣφⱼΔy(−j) + deterministic terms + e, with all but the
 * lagged level partialled out.
 *
 * <p>Dickey and Fuller (1979), <i>Journal of the American Statistical Association</i> 74; Said and Dickey (1984),
 * <i>Biometrika</i> 71.
 *
 * @param change what they leave of Δy
 * @param level what they leave of the lagged level
 */
record AdfRegression(int lags, double[] change, double[] level, int parameters) {
    /** @param first the first period whose change is explained */
    static AdfRegression of(double[] y, int lags, int first, Deterministics terms) {
        Stretch stretch = new Stretch(first, y.length);
        Basis others = terms.basis(stretch.rows());
        others.offerAll(stretch.changes(y, 1, lags));
        return new AdfRegression(
                lags, others.residual(stretch.change(y, 0)), others.residual(stretch.level(y, 1)), others.rank() + 1);
    }

    /** The number of lags, up to a limit, with the least Schwarz criterion on a common sample. */
    static int chooseLags(double[] y, int most, Deterministics terms) {
        return IntStream.rangeClosed(0, most)
                .mapToObj(lags -> of(y, lags, most + 1, terms))
                .min(Comparator.comparingDouble(
                        fit -> fit.rows() * Math.log(fit.ssr()) + fit.parameters() * Math.log(fit.rows())))
                .orElseThrow()
                .lags();
    }

    int rows() {
        return change.length;
    }

    double slope() {
        return Vectors.dot(change, level) / Vectors.sumOfSquares(level);
    }

    double[] residuals() {
        return Vectors.minus(change, Vectors.scaled(level, slope()));
    }

    double ssr() {
        return Vectors.sumOfSquares(residuals());
    }

    /** Whether it leaves more of the series than rounding error, and has a t. */
    boolean canTest(double[] y) {
        return ssr() > 1e-22 * Vectors.sumOfSquares(y) && Double.isFinite(t());
    }

    double t() {
        return slope() / Math.sqrt(ssr() / (rows() - parameters) / Vectors.sumOfSquares(level));
    }
}
