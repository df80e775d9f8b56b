package org.poolbench.inference.cointegration;

import java.util.List;
import org.poolbench.design.UnitRuns;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Partialled;
import org.poolbench.numeric.Stretch;

/**
 * Westerlund's four statistics, on α in each unit's Δy = d′δ + αy(−1) + λ′x(−1) + ΣaⱼΔy(−j) + Σγⱼ′Δx(−j) + e. Gt is the mean of its t
 * ratios and Ga that of Tα/(1 − Σaⱼ). Pt and Pa are the same for a pooled α.
 *
 * <p>Westerlund (2007), <i>Oxford Bulletin of Economics and Statistics</i> 69.
 */
final class Westerlund implements Statistics {
    /** In a short unit 1 − Σaⱼ can be near zero by chance, and that unit alone would then decide. */
    private static final double LEAST_DIVISOR = 0.1;

    private record Regression(Stretch stretch, double[][] fixed) {}

    private final List<Regression> regressions;
    private final int lags;

    Westerlund(List<UnitRuns.Run> runs, Deterministics terms, int lags, int leads) {
        this.lags = lags;
        this.regressions = runs.stream()
                .map(run -> {
                    Stretch stretch = new Stretch(lags + 1, run.length() - leads);
                    Basis basis = terms.basis(stretch.rows());
                    for (double[] x : run.regressors()) {
                        basis.offerAll(List.of(stretch.level(x, 1)));
                        basis.offerAll(stretch.changes(x, -leads, lags));
                    }
                    return new Regression(stretch, basis.vectors());
                })
                .toList();
    }

    @Override
    public List<Name> names() {
        return List.of(
                new Name("pa", "coint.pa"),
                new Name("pt", "coint.pt"),
                new Name("ga", "coint.ga"),
                new Name("gt", "coint.gt"));
    }

    @Override
    public double[] of(List<double[]> ys) {
        int units = ys.size();
        double rows = 0;
        double squares = 0;
        double products = 0;
        double variance = 0;
        double ga = 0;
        double gt = 0;
        for (int unit = 0; unit < units; unit++) {
            Partialled fit = Partialled.ofChange(
                    regressions.get(unit).fixed(),
                    ys.get(unit),
                    lags,
                    regressions.get(unit).stretch());
            double divisor = Math.max(LEAST_DIVISOR, 1 - fit.controlSum());
            rows += fit.rows();
            squares += fit.xx();
            products += fit.xy() / divisor;
            variance += fit.variance() / (divisor * divisor);
            ga += fit.rows() * fit.slope() / divisor;
            gt += fit.t();
        }
        return new double[] {
            rows / units * products / squares, products / Math.sqrt(squares * variance / units), ga / units, gt / units
        };
    }
}
