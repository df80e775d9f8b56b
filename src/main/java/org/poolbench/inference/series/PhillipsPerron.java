package org.poolbench.inference.series;

import org.poolbench.numeric.LongRunVariance;
import org.poolbench.numeric.Vectors;

/**
 * One unit's Dickey-Fuller t without lags, corrected for serial correlation: Z = t·√(γ₀/λ²) − (λ² − γ₀)·T/(2λ√Σy²), where γ₀ and
 * λ² are the short- and long-run variances of its residuals and y the lagged level.
 *
 * <p>Phillips and Perron (1988), <i>Biometrika</i> 75; Choi (2001), <i>Journal of International Money and Finance</i> 20.
 */
final class PhillipsPerron {
    private PhillipsPerron() {}

    static double p(double[] y, Deterministics terms) {
        AdfRegression fit = AdfRegression.of(y, 0, 1, terms);
        double shortRun = fit.ssr() / fit.rows();
        double longRun = LongRunVariance.of(fit.residuals(), LongRunVariance.usualBandwidth(fit.rows()));
        double z = fit.t() * Math.sqrt(shortRun / longRun)
                - (longRun - shortRun) * fit.rows() / (2 * Math.sqrt(longRun) * Vectors.norm(fit.level()));
        return RootTables.dickeyFuller(terms, fit.rows(), z);
    }
}
