package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.Optional;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.expr.Term;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.SerialCorrection;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.regression.Whitening;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;

/** The summary statistics of a least-squares fit, as EViews defines them. */
final class LeastSquaresSummary {
    private LeastSquaresSummary() {}

    /** Those of the transformed regression, which without GLS are the ordinary ones. */
    static FitSummary transformed(Fit fit, ModelSpec spec) {
        Regression regression = fit.regression();
        Observations observations = fit.design().observations();
        double[] y = regression.whitening().apply(fit.design().y());
        double n = y.length;
        double ssr = regression.ssr();
        FitSummary statistics = FitSummary.counting(observations)
                .put(FitMeasure.RESIDUAL_DF, regression.df())
                .put(FitMeasure.SSR, ssr)
                .put(FitMeasure.SE_REGRESSION, Math.sqrt(ssr / regression.df()));
        // With row weights alone the statistics are weighted ones, about the weighted mean.
        Optional<double[]> weights = fit.design().structure().weights().filter(given -> !spec.isGls());
        double variation = weights.isPresent() ? aboutConstant(y, regression.whitening()) : Vectors.variation(y);
        fit.design()
                .structure()
                .autocorrelation()
                .filter(rho -> spec.gls().serial() == SerialCorrection.COMMON)
                .ifPresent(rho -> statistics.put(FitMeasure.AR_COEFFICIENT, rho[0]));
        // With instruments the sums of squares give neither an F test nor a likelihood.
        boolean instrumented = regression.instruments().isPresent();
        if (!instrumented && spec.fittedTerms().regressors().anyMatch(Term::isConstant) && regression.rank() > 1) {
            double restricted = regression.whitening().equals(Whitening.NONE)
                    ? variation
                    : aboutConstant(y, regression.whitening());
            double f = Math.max(0, restricted - ssr) / (regression.rank() - 1) / (ssr / regression.df());
            statistics
                    .put(FitMeasure.F, f)
                    .put(
                            FitMeasure.PROB_F,
                            ssr > 0 ? Tails.fAbove(f, regression.rank() - 1, regression.df()) : Double.NaN);
        }
        if (dependsOnSquareRoot(spec, observations)) {
            return statistics;
        }
        statistics
                .put(FitMeasure.R2, 1 - ssr / variation)
                .put(FitMeasure.ADJUSTED_R2, 1 - ssr / variation * (n - 1) / regression.df())
                .put(
                        FitMeasure.MEAN_DEPENDENT,
                        weights.map(w -> Vectors.dot(w, fit.design().y()) / n).orElseGet(() -> Vectors.mean(y)))
                .put(FitMeasure.SD_DEPENDENT, Math.sqrt(variation / (n - 1)))
                .put(FitMeasure.DURBIN_WATSON, durbinWatson(observations, regression.transformedResiduals()));
        if (!spec.isGls() && !instrumented) {
            double jacobian = weights.stream()
                            .flatMapToDouble(Arrays::stream)
                            .map(Math::log)
                            .sum()
                    / 2;
            statistics.addLikelihood(
                    jacobian - n / 2 * (1 + Math.log(2 * Math.PI) + Math.log(ssr / n)), regression.rank(), n);
        }
        return statistics;
    }

    /** The sum of squared residuals of the transformed y on the transformed constant alone. */
    private static double aboutConstant(double[] y, Whitening whitening) {

        double[] ones = whitening.apply(Vectors.filled(y.length, 1));
        double[] rest = y.clone();
        Vectors.addScaled(rest, -Vectors.dot(ones, y) / Vectors.sumOfSquares(ones), ones);
        return Vectors.sumOfSquares(rest);
    }

    private static boolean dependsOnSquareRoot(ModelSpec spec, Observations observations) {
        return spec.gls().weighting().isSur()
                || (spec.effects().dimensions(EffectKind.RANDOM).size() == 2 && !observations.isBalanced());
    }

    static FitSummary unweighted(Design design, double[] residuals) {
        double ssr = Vectors.sumOfSquares(residuals);
        return new FitSummary()
                .put(FitMeasure.R2, 1 - ssr / Vectors.variation(design.y()))
                .put(FitMeasure.SSR, ssr)
                .put(FitMeasure.MEAN_DEPENDENT, Vectors.mean(design.y()))
                .put(FitMeasure.DURBIN_WATSON, durbinWatson(design.observations(), residuals));
    }

    private static double durbinWatson(Observations observations, double[] e) {
        double squares = 0;
        int pairs = 0;
        for (int i = 1; i < e.length; i++) {
            if (observations.followsOn(i)) {
                squares += (e[i] - e[i - 1]) * (e[i] - e[i - 1]);
                pairs++;
            }
        }
        return pairs == 0 ? Double.NaN : squares / (pairs + 1) / (Vectors.sumOfSquares(e) / e.length);
    }
}
