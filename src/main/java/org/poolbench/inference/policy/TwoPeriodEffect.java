package org.poolbench.inference.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Vectors;

/**
 * The effect on the treated from each unit's change Δ between two periods. With covariates it is doubly robust: the treated's mean
 * of r = Δ − x′β, less the controls' mean weighted by their odds of treatment, where β is fitted on the controls.
 *
 * <p>Sant'Anna and Zhao (2020), <i>Journal of Econometrics</i> 219, the panel estimator with a logit and least squares.
 *
 * @param influence each unit's part of the estimate's error, that of both fits included
 * @param lacksOverlap whether the covariates separate the groups, so that only the regression adjusts for them
 */
record TwoPeriodEffect(double estimate, double[] influence, boolean lacksOverlap) {
    static TwoPeriodEffect plain(double[] change, double[] treated, double[] weights) {
        double[] ofTreated = Vectors.times(weights, treated);
        return contrast(change, shares(ofTreated), shares(Vectors.minus(weights, ofTreated)));
    }

    private static double[] shares(double[] weights) {
        return Vectors.scaled(weights, 1 / Vectors.sum(weights));
    }

    private static TwoPeriodEffect contrast(double[] values, double[] ofTreated, double[] ofControls) {
        double treated = Vectors.dot(ofTreated, values);
        double controls = Vectors.dot(ofControls, values);
        double[] influence = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            influence[i] = ofTreated[i] * (values[i] - treated) - ofControls[i] * (values[i] - controls);
        }
        return new TwoPeriodEffect(treated - controls, influence, false);
    }

    /** Empty if the controls are too few, or too alike, for the regression. */
    static Optional<TwoPeriodEffect> adjusted(
            double[] change, double[] treated, double[] weights, List<double[]> covariates) {
        double[][] x = PropensityScore.withConstant(covariates, change.length);
        double[] ofTreated = Vectors.times(weights, treated);
        double[] ofControls = Vectors.minus(weights, ofTreated);
        return Cholesky.of(PropensityScore.crossProducts(x, ofControls))
                .filter(any -> treated.length - Vectors.sum(treated) > x.length)
                .map(regression -> {
                    double[] rest = Vectors.minus(change, fit(x, regression, Vectors.times(ofControls, change)));
                    Optional<PropensityScore> score = PropensityScore.of(x, treated, weights);
                    double[] first = shares(ofTreated);
                    double[] second = shares(score.map(found -> Vectors.times(
                                    ofControls,
                                    Arrays.stream(found.index()).map(Math::exp).toArray()))
                            .orElse(ofControls));
                    TwoPeriodEffect effect = contrast(rest, first, second);
                    double[] influence = effect.influence();
                    Vectors.addScaled(
                            influence,
                            -1,
                            Vectors.times(
                                    Vectors.times(ofControls, rest), fit(x, regression, Vectors.minus(first, second))));
                    score.ifPresent(found -> {
                        double[] centred = Vectors.minus(rest, Vectors.filled(rest.length, Vectors.dot(second, rest)));
                        Vectors.addScaled(
                                influence,
                                -1,
                                Vectors.times(
                                        Vectors.times(weights, Vectors.minus(treated, found.probability())),
                                        fit(x, found.information(), Vectors.times(second, centred))));
                    });
                    return new TwoPeriodEffect(effect.estimate(), influence, score.isEmpty());
                });
    }

    /** XA⁻¹X′v. */
    private static double[] fit(double[][] x, Cholesky a, double[] v) {
        return Vectors.combine(x, a.solve(Vectors.dots(x, v)), v.length);
    }
}
