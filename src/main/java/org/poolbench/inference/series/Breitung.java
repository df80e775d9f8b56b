package org.poolbench.inference.series;

import java.util.List;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;

/**
 * One unit's part in Breitung's statistic, Σy·Δy/√Σy² over all units. The changes are freed of their own lags and scaled. The level is
 * measured from the first period, and a trend is removed by forward deviations, so that the statistic needs no correction for bias.
 *
 * <p>Breitung (2000), <i>Advances in Econometrics</i> 15; Breitung and Das (2005), <i>Statistica Neerlandica</i> 59.
 */
record Breitung(double products, double squares) {
    static Breitung of(double[] y, int lags, Deterministics terms) {
        boolean trend = terms == Deterministics.TREND;
        double[] changes = whitened(y, lags, trend);
        int n = changes.length;
        double drift = trend ? Vectors.mean(changes) : 0;
        double variance = (trend ? Vectors.variation(changes) : Vectors.sumOfSquares(changes)) / (trend ? n - 1 : n);
        double later = Vectors.sum(changes);
        double level = 0;
        double products = 0;
        double squares = 0;
        for (int t = 0; t < (trend ? n - 1 : n); t++) {
            later -= changes[t];
            double left = n - t - 1;
            products += level * (trend ? Math.sqrt(left / (left + 1)) * (changes[t] - later / left) : changes[t]);
            squares += level * level;
            level += changes[t] - drift;
        }
        return new Breitung(products / variance, squares / variance);
    }

    private static double[] whitened(double[] y, int lags, boolean trend) {
        Stretch stretch = new Stretch(lags + 1, y.length);
        Basis past = new Basis();
        past.offerAll(stretch.changes(y, 1, lags).stream()
                .map(lag -> trend ? Vectors.centred(lag) : lag)
                .toList());
        return past.residual(stretch.change(y, 0));
    }

    static double pooled(List<Breitung> units) {
        return units.stream().mapToDouble(Breitung::products).sum()
                / Math.sqrt(units.stream().mapToDouble(Breitung::squares).sum());
    }
}
