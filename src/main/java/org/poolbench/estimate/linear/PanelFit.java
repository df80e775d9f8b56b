package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;

/** How the fit x′b goes with y and with the fixed effects, as Stata reports it. One pass within each unit gives it all. */
final class PanelFit {
    private final double @Nullable [] weights;
    private final double[] sizes;
    private final double[] yMeans;
    private final double[] fitMeans;
    private double yWithin;
    private double fitWithin;
    private double crossWithin;

    PanelFit(Design design, double[] fitted) {
        Grouping units = design.observations().units();
        Optional<double[]> weights = design.structure().weights();
        double[] y = design.y();
        this.weights = weights.orElse(null);
        this.sizes = weights.map(units::sums).orElseGet(units::sizes);
        this.yMeans = means(units, y);
        this.fitMeans = means(units, fitted);
        for (int unit = 0, from = 0; unit < sizes.length; from += units.size(unit++)) {
            addWithin(y, yMeans[unit], fitted, fitMeans[unit], from, from + units.size(unit));
        }
    }

    private double[] means(Grouping units, double[] x) {
        double[] means = weights == null ? units.sums(x) : units.sums(x, weights);
        Arrays.setAll(means, unit -> means[unit] / sizes[unit]);
        return means;
    }

    private void addWithin(double[] y, double yMean, double[] fitted, double fitMean, int from, int to) {
        for (int i = from; i < to; i++) {
            double weight = weights == null ? 1 : weights[i];
            yWithin += weight * (y[i] - yMean) * (y[i] - yMean);
            fitWithin += weight * (fitted[i] - fitMean) * (fitted[i] - fitMean);
            crossWithin += weight * (y[i] - yMean) * (fitted[i] - fitMean);
        }
    }

    /** The three R², which are squared correlations. */
    void addTo(FitSummary statistics) {
        boolean varies =
                fitWithin > Math.pow(LeastSquares.RANK_TOLERANCE, 2) * (fitWithin + squares(fitMeans)) && yWithin > 0;
        statistics
                .put(FitMeasure.R2_WITHIN, varies ? crossWithin / yWithin * crossWithin / fitWithin : Double.NaN)
                .put(FitMeasure.R2_BETWEEN, Math.pow(Vectors.correlation(yMeans, fitMeans), 2))
                .put(FitMeasure.R2_OVERALL, Math.pow(correlationWithFit(yMeans, yWithin, crossWithin), 2));
    }

    /** Over all observations, each of which has its unit's effect. */
    double correlationWithFit(double[] effects) {
        return correlationWithFit(effects, 0, 0);
    }

    private double correlationWithFit(double[] means, double within, double cross) {
        double[] centred = centred(means);
        double[] fit = centred(fitMeans);
        double variation = within + squares(centred);
        double fitVariation = fitWithin + squares(fit);
        return variation > 1e-26 * squares(means) && fitVariation > 1e-26 * squares(fitMeans)
                ? (cross + Vectors.dot(Vectors.times(sizes, centred), fit))
                        / Math.sqrt(variation)
                        / Math.sqrt(fitVariation)
                : Double.NaN;
    }

    private double[] centred(double[] byUnit) {
        return Vectors.minus(byUnit, Vectors.filled(byUnit.length, Vectors.dot(sizes, byUnit) / Vectors.sum(sizes)));
    }

    private double squares(double[] byUnit) {
        return Vectors.dot(Vectors.times(sizes, byUnit), byUnit);
    }
}
