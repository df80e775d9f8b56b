package org.poolbench.result;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.poolbench.design.Observations;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;

/** The statistics of a fit. One that is undefined for this fit is present, as NaN. */
public final class FitSummary {
    private final Map<FitMeasure, Double> values = new EnumMap<>(FitMeasure.class);

    public static FitSummary counting(Observations observations) {
        return new FitSummary()
                .put(FitMeasure.OBSERVATIONS, observations.count())
                .put(FitMeasure.CROSS_SECTIONS, observations.units().count())
                .put(FitMeasure.PERIODS, observations.periods().count());
    }

    /** What residuals tell without a likelihood or a total to explain. */
    public static FitSummary of(Residuals residuals, int df) {
        return counting(residuals.observations())
                .put(FitMeasure.RESIDUAL_DF, df)
                .put(FitMeasure.SE_REGRESSION, residuals.standardError())
                .put(FitMeasure.SSR, Vectors.sumOfSquares(residuals.values()))
                .put(FitMeasure.MEAN_DEPENDENT, Vectors.mean(residuals.actual()))
                .put(FitMeasure.SD_DEPENDENT, Math.sqrt(Vectors.sampleVariance(residuals.actual())));
    }

    public FitSummary put(FitMeasure statistic, double value) {
        values.put(statistic, Double.isFinite(value) ? value : Double.NaN);
        return this;
    }

    /** NaN if undefined or not computed. */
    public double get(FitMeasure statistic) {
        return values.getOrDefault(statistic, Double.NaN);
    }

    public boolean isDefined(FitMeasure statistic) {
        return !Double.isNaN(get(statistic));
    }

    public Map<FitMeasure, Double> all() {
        return Collections.unmodifiableMap(values);
    }

    /** With the information criteria of k parameters and n observations. */
    public void addLikelihood(double logLikelihood, int k, double n) {
        put(FitMeasure.LOG_LIKELIHOOD, logLikelihood)
                .put(FitMeasure.AIC, (2 * k - 2 * logLikelihood) / n)
                .put(FitMeasure.SCHWARZ, (k * Math.log(n) - 2 * logLikelihood) / n)
                .put(FitMeasure.HANNAN_QUINN, (2 * k * Math.log(Math.log(n)) - 2 * logLikelihood) / n);
    }

    /** The Wald test that every common slope is zero. */
    public void addSlopesTest(CoefficientTable table) {
        int[] slopes = table.positions(Coefficient.Role.SLOPE);
        if (slopes.length == 0) {
            return;
        }
        double chi2 = table.waldOfZero(slopes);
        put(FitMeasure.SLOPES_DF, slopes.length)
                .put(FitMeasure.SLOPES_CHI2, chi2)
                .put(FitMeasure.SLOPES_F, chi2 / slopes.length)
                .put(
                        FitMeasure.PROB_SLOPES,
                        table.usesNormal()
                                ? Tails.chiSquaredAbove(chi2, slopes.length)
                                : Tails.fAbove(chi2 / slopes.length, slopes.length, table.df()));
    }
}
