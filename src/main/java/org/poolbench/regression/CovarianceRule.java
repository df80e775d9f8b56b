package org.poolbench.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;

/**
 * The covariance that a specification asks for, for any coefficients of one regression. The ordinary one is σ²(X′X)⁻¹,
 * and a robust one is c·(X′X)⁻¹M(X′X)⁻¹, with M from {@link Meat} and X as transformed. The correction c is G/(G −
 * 1)·(n − 1)/(n − K) for G clusters, and n/(n − K) otherwise. Two-way clustering adds the covariances by unit and by
 * period, and subtracts that by row.
 *
 * <p>Cameron, Gelbach and Miller (2011), <i>Journal of Business and Economic Statistics</i> 29.
 */
public final class CovarianceRule {
    /** One sandwich of a sum, with its factor. */
    private record Part(double factor, Function<Sparse, double[]> scores, UnaryOperator<double[]> weigh) {}

    private static final int FEW_CLUSTERS = 20;

    private final Regression fit;
    private final Observations observations;
    private final ErrorSpec errors;
    private final double errorVariance;
    private final List<Part> parts;

    /** @param errorVariance what scales the ordinary covariance */
    public CovarianceRule(Regression fit, ErrorSpec errors, double errorVariance) {
        this.fit = fit;
        this.observations = fit.design().observations();
        this.errors = errors;
        this.errorVariance = errorVariance;
        for (Dimension dimension : clusters()) {
            if (observations.by(dimension).count() < 2) {
                throw UserError.of("estimate.one-cluster", dimension.plural());
            }
        }
        this.parts = parts();
    }

    private List<Part> parts() {
        double[] e = fit.transformedResiduals();
        double plain = (double) observations.count() / fit.df();
        return switch (errors.kind()) {
            case ORDINARY -> List.of();
            case UNIT_CLUSTER -> List.of(clustered(observations.units()));
            case PERIOD_CLUSTER -> List.of(clustered(observations.periods()));
            case TWO_WAY_CLUSTER ->
                List.of(
                        clustered(observations.units()),
                        clustered(observations.periods()),
                        part(-clusterFactor(observations.count()), Meat.rows(e)));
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

    private Part clustered(Grouping groups) {
        return part(clusterFactor(groups.count()), Meat.clusters(groups, fit.transformedResiduals()));
    }

    /** Stata's factor, which does not count fixed effects that are nested in the clusters. */
    private double clusterFactor(int clusters) {
        int nested = clusters().stream()
                .filter(dimension -> fit.effects().of(dimension) == EffectKind.FIXED)
                .mapToInt(dimension -> observations.by(dimension).count() - 1)
                .sum();
        int counted = Math.max(fit.rank() - nested, 1);
        return clusters / (clusters - 1.0) * (observations.count() - 1.0) / (observations.count() - counted);
    }

    /** The dimensions within whose levels the scores are summed. */
    private List<Dimension> clusters() {
        return switch (errors.kind()) {
            case UNIT_CLUSTER, WHITE_PERIOD -> List.of(Dimension.UNIT);
            case PERIOD_CLUSTER, WHITE_CROSS_SECTION, DRISCOLL_KRAAY -> List.of(Dimension.PERIOD);
            case TWO_WAY_CLUSTER -> List.of(Dimension.UNIT, Dimension.PERIOD);
            default -> List.of();
        };
    }

    /** The degrees of freedom of t. */
    public int df() {
        boolean white =
                errors.kind() == CovarianceKind.WHITE_PERIOD || errors.kind() == CovarianceKind.WHITE_CROSS_SECTION;
        return white
                ? fit.df()
                : clusters().stream()
                        .mapToInt(dimension -> observations.by(dimension).count() - 1)
                        .min()
                        .orElse(fit.df());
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
        for (Dimension dimension : clusters()) {
            int count = observations.by(dimension).count();
            if (count < FEW_CLUSTERS) {
                notes.add(Note.of(Note.Code.FEW_CLUSTERS, "estimate.few-clusters", count, dimension.plural()));
            }
            if (!fit.design().specific(dimension).isEmpty()) {
                notes.add(Note.of(Note.Code.UNRELIABLE, "estimate.specific-in-cluster", dimension.singular()));
            }
        }
        return notes;
    }
}
