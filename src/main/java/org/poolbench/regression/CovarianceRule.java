package org.poolbench.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.design.Clusters;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.ErrorSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.sets.EffectSets;

/**
 * The covariance that a specification asks for, for any coefficients of one regression. The ordinary one is σ²(X′X)⁻¹,
 * and a robust one is c·(X′X)⁻¹M(X′X)⁻¹, with M from {@link Meat} and X as transformed. The correction c is G/(G −
 * 1)·(n − 1)/(n − K) for G clusters, and n/(n − K) otherwise. Two-way clustering adds the two covariances, and subtracts that
 * clustered on their intersection.
 *
 * <p>Cameron, Gelbach and Miller (2011), <i>Journal of Business and Economic Statistics</i> 29.
 */
public final class CovarianceRule {
    /** With fewer, a test at the 5% level on Driscoll-Kraay errors rejects over 10% of true null hypotheses. */
    public static final int FEWEST_DRISCOLL_KRAAY_PERIODS = 20;

    private static final int AMPLE_DRISCOLL_KRAAY_PERIODS = 50;

    /** One sandwich of a sum, with its factor. */
    private record Part(double factor, Function<Sparse, double[]> scores, UnaryOperator<double[]> weigh) {}

    private final Regression fit;
    private final Observations observations;
    private final ErrorSpec errors;
    private final double errorVariance;
    private final List<Clusters> clusters;
    private final int parameters;
    private final List<Part> parts;

    /** @param errorVariance what scales the ordinary covariance */
    public CovarianceRule(Regression fit, ErrorSpec errors, double errorVariance) {
        this(fit, errors, errorVariance, true);
    }

    private CovarianceRule(Regression fit, ErrorSpec errors, double errorVariance, boolean countsParameters) {
        this.fit = fit;
        this.observations = fit.design().observations();
        this.errors = errors;
        this.errorVariance = errorVariance;
        this.clusters = Clusters.of(errors, observations, fit.design().structure());
        this.parameters = countsParameters ? fit.rank() : 1;
        this.parts = parts();
    }

    /** For the last weighted regression of a likelihood, whose correction is G/(G − 1) alone. */
    public static CovarianceRule ofLikelihood(Regression fit, ErrorSpec errors) {
        return new CovarianceRule(fit, errors, 1, false);
    }

    /** Driscoll and Kraay's covariance, from each observation's influence on each coefficient. */
    public static double[][] driscollKraay(Observations observations, double[][] influence, int lag) {
        Meat meat = Meat.driscollKraay(observations, Vectors.filled(observations.count(), 1), lag);
        double[][] scores = Arrays.stream(influence).map(meat.scores()).toArray(double[][]::new);
        return Vectors.dots(scores, Arrays.stream(scores).map(meat.weigh()).toArray(double[][]::new));
    }

    private List<Part> parts() {
        double[] e = fit.transformedResiduals();
        double plain = (double) observations.count() / (observations.count() - parameters);
        return switch (errors.kind()) {
            case ORDINARY -> List.of();
            // A bootstrap's own covariance replaces this one in the output, but not in the tests that refit.
            case UNIT_CLUSTER, PERIOD_CLUSTER, TWO_WAY_CLUSTER, SERIES_CLUSTER, BOOTSTRAP -> clustered(e);
            case WHITE_DIAGONAL -> List.of(part(plain, Meat.rows(e)));
            case WHITE_PERIOD -> List.of(part(plain, Meat.clusters(observations.units(), e)));
            case WHITE_CROSS_SECTION -> List.of(part(plain, Meat.clusters(observations.periods(), e)));
            case UNIT_SUR -> List.of(part(plain, Meat.covariances(observations, Dimension.UNIT, e)));
            case PERIOD_SUR -> List.of(part(plain, Meat.covariances(observations, Dimension.PERIOD, e)));
            case UNIT_DIAGONAL -> List.of(part(plain, Meat.variances(observations.units(), e)));
            case PERIOD_DIAGONAL -> List.of(part(plain, Meat.variances(observations.periods(), e)));
            case DRISCOLL_KRAAY ->
                List.of(part(
                        plain,
                        Meat.driscollKraay(
                                observations,
                                e,
                                errors.lagFor(observations.periods().count()))));
        };
    }

    private Part part(double factor, Meat meat) {
        return new Part(errors.corrected() ? factor : Math.signum(factor), fit.influence(meat.scores()), meat.weigh());
    }

    private List<Part> clustered(double[] e) {
        double factor =
                (observations.count() - 1.0) / (observations.count() - Math.max(parameters - nestedEffects(), 1));
        List<Part> sum = new ArrayList<>();
        clusters.forEach(
                one -> sum.add(part(factor * one.count() / (one.count() - 1), Meat.clusters(one.groups(), e))));
        if (errors.kind() == CovarianceKind.TWO_WAY_CLUSTER) {
            sum.add(part(-factor * e.length / (e.length - 1), Meat.rows(e)));
        } else if (clusters.size() == 2) {
            Grouping both = clusters.get(0).groups().crossed(clusters.get(1).groups());
            sum.add(part(-factor * both.count() / (both.count() - 1), Meat.clusters(both, e)));
        }
        return sum;
    }

    /** The parameters, beside the constant, of the fixed effects that are nested in the clusters. Stata does not count them. */
    private int nestedEffects() {
        List<Grouping> nested = fit.design().fixedSets(fit.effects()).stream()
                .filter(set -> parameters > 1 && clusters.stream().anyMatch(one -> set.isNestedIn(one.groups())))
                .toList();
        return nested.isEmpty()
                ? 0
                : (nested.size() == 1 ? nested.get(0).count() : new EffectSets(nested, Optional.empty()).rank()) - 1;
    }

    /** The degrees of freedom of t. */
    public int df() {
        boolean white =
                errors.kind() == CovarianceKind.WHITE_PERIOD || errors.kind() == CovarianceKind.WHITE_CROSS_SECTION;
        return white
                ? fit.df()
                : clusters.stream().mapToInt(one -> one.count() - 1).min().orElse(fit.df());
    }

    public double[][] matrix(List<Sparse> coefficients) {
        if (parts.isEmpty()) {
            List<Sparse> roots =
                    coefficients.stream().map(fit.precision()::root).toList();
            return roots.stream()
                    .map(a -> roots.stream()
                            .mapToDouble(b -> errorVariance * a.dot(b))
                            .toArray())
                    .toArray(double[][]::new);
        }
        double[][] sum = new double[coefficients.size()][coefficients.size()];
        for (Part part : parts) {
            double[][] scores = coefficients.stream().map(part.scores()).toArray(double[][]::new);
            for (int i = 0; i < sum.length; i++) {
                Progress.checkCancelled();
                Vectors.addScaled(
                        sum[i], part.factor(), Vectors.dots(scores, part.weigh().apply(scores[i])));
            }
        }
        return sum;
    }

    /** NaN where a robust variance is negative, or zero but for rounding. */
    public double stdError(Sparse coefficient, double variance) {
        boolean lost = !parts.isEmpty()
                && fit.ssr() > 0
                && variance <= 1e-20 * errorVariance * fit.precision().variance(coefficient);
        return lost ? Double.NaN : Math.sqrt(variance);
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        for (Clusters one : clusters) {
            if (errors.kind() != CovarianceKind.DRISCOLL_KRAAY) {
                one.warning().ifPresent(notes::add);
            } else {
                driscollKraayWarning(one.count()).ifPresent(notes::add);
            }
            Stream.of(Dimension.values())
                    .filter(dimension -> !fit.design().specific(dimension).isEmpty()
                            && observations.by(dimension).isNestedIn(one.groups()))
                    .forEach(dimension -> notes.add(
                            Note.of(Note.Code.UNRELIABLE, "estimate.specific-in-cluster", dimension.singular())));
        }
        return notes;
    }

    public static Optional<Note> driscollKraayWarning(int periods) {
        if (periods < FEWEST_DRISCOLL_KRAAY_PERIODS) {
            return Optional.of(
                    Note.of(Note.Code.FEW_CLUSTERS, "test.errors.few-periods", periods, FEWEST_DRISCOLL_KRAAY_PERIODS)
                            .offering(CommonRevision.PERIOD_EFFECTS.remedyWith(
                                    CommonRevision.CLUSTER, Text.of("revise.periods-clustered"))));
        }
        return periods < AMPLE_DRISCOLL_KRAAY_PERIODS
                ? Optional.of(
                        Note.information("test.errors.persistent", periods).offering(CommonRevision.CLUSTER.remedy()))
                : Optional.empty();
    }
}
