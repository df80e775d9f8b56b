package org.poolbench.estimate.quantile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.poolbench.design.Design;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/** Fits each quantile of a model and lays out the result. The standard errors are left for the bootstrap to fill in. */
final class QuantileResult {

    /** With fewer rows than this beyond a quantile for each coefficient, the bootstrap is not to be trusted. */
    private static final int FEW_FOR_EACH = 5;

    private final Job job;
    private final Design design;
    private final QuantileFit fit;

    QuantileResult(Job job) {
        this.job = job;
        this.design = job.design();
        Fit.requireVariation(design, job.spec().effects());
        if (design.observations().units().count() < 2 && !job.isDraw()) {
            throw UserError.of("estimate.quantile.one-unit");
        }
        double[] weights = design.structure().weights().orElseGet(() -> Vectors.filled(design.count(), 1));
        this.fit = QuantileRegression.hasEffects(job.spec())
                ? new LocationScale(design, weights, job)
                : new PooledQuantiles(design, weights, job);
    }

    Estimate estimate() {
        List<QuantileLine> lines =
                Quantiles.of(job.spec()).values().stream().map(fit::at).toList();
        QuantileLine first = lines.get(0);
        int k = fit.regressors().size();
        double[][] unknown =
                Collections.nCopies(k, Vectors.filled(k, Double.NaN)).toArray(double[][]::new);
        // The sample is the clusters, and z would reject too often with few of them.
        int df = design.structure().clusters().stream()
                        .findFirst()
                        .orElse(design.observations().units())
                        .count()
                - 1;
        Function<double[], CoefficientTable> table = b -> {
            CoefficientTable normal = CoefficientTable.asymptotic(fit.regressors(), b, unknown);
            return new CoefficientTable(normal.rows(), normal.covariance(), df);
        };
        List<Section> sections = new ArrayList<>();
        lines.forEach(line -> sections.add(
                lines.size() == 1
                        ? Section.coefficients(table.apply(line.coefficients()))
                        : Section.atQuantile(line.quantile(), table.apply(line.coefficients()))));
        sections.addAll(fit.supplements(lines, table));
        FitSummary statistics = FitSummary.counting(design.observations());
        double[] e = first.residuals().get();
        if (!job.isDraw()) {
            statistics
                    .put(FitMeasure.MEAN_DEPENDENT, Vectors.mean(design.y()))
                    .put(FitMeasure.SD_DEPENDENT, Math.sqrt(Vectors.sampleVariance(design.y())));
            if (lines.size() == 1) {
                fit.measure(first, statistics.put(FitMeasure.QUANTILE, first.quantile()));
                statistics.addSlopesTest(sections.get(0).table());
            }
            addNotes(lines);
        }
        return Estimate.of(
                job.spec(),
                List.copyOf(sections),
                statistics,
                new Residuals(
                        design.observations(), design.y(), e, Math.sqrt(Vectors.sumOfSquares(e) / design.count())),
                List.of(),
                job.notes());
    }

    private void addNotes(List<QuantileLine> lines) {
        boolean moments = fit instanceof LocationScale;
        // With fixed effects all rows share in the slopes, and only one number comes from the tail.
        int needed = FEW_FOR_EACH * (moments ? 1 : fit.regressors().size());
        quantiles(lines, line -> design.count() * Math.min(line.quantile(), 1 - line.quantile()) < needed)
                .ifPresent(
                        thin -> job.notes().add(Note.of(Note.Code.ROUGH_TESTS, "estimate.quantile.thin-tail", thin)));
        quantiles(lines, line -> !line.unique())
                .ifPresent(tied -> job.notes()
                        .add(
                                moments
                                        ? Note.information("estimate.quantile.between-residuals", tied)
                                        : Note.of(Note.Code.NOT_UNIQUE, "estimate.quantile.not-unique", tied)));
        if (!moments) {
            quantiles(lines, this::restsOnTies)
                    .ifPresent(tied -> job.notes().add(Note.of(Note.Code.ROUGH_TESTS, "estimate.quantile.ties", tied)));
        }
        if (job.spec().effects().unit() == EffectKind.FIXED
                && job.spec().terms().hasLagOfDependent()) {
            job.notes().add(Note.of(Note.Code.DYNAMIC_BIAS, "estimate.quantile.dynamic"));
        }
        if (lines.size() > 1) {
            job.notes()
                    .add(Note.information(
                            "estimate.quantile.first-counts",
                            Decimals.shortest(lines.get(0).quantile())));
        }
        List<Text> reading = new ArrayList<>(
                List.of(Text.of("estimate.quantile.reading", design.dependent().key())));
        if (moments || lines.size() > 1) {
            reading.add(Text.of(moments ? "estimate.quantile.reading-scale" : "estimate.quantile.reading-difference"));
        }
        job.notes().add(new Note(Note.Code.INFORMATION, Text.sentences(reading)));
    }

    /** A continuous y has one row on the line for each coefficient. The bootstrap fails where a mass of rows lies on it. */
    private boolean restsOnTies(QuantileLine line) {
        double[] residuals = line.residuals().get();
        double rounding = 1e-11 * Vectors.norm(Vectors.minus(design.y(), residuals)) / Math.sqrt(design.count());
        long onLine =
                Arrays.stream(residuals).filter(e -> Math.abs(e) <= rounding).count();
        return onLine > fit.regressors().size() + Math.sqrt(design.count());
    }

    private static Optional<Text> quantiles(List<QuantileLine> lines, Predicate<QuantileLine> wanted) {
        return Optional.of(lines.stream()
                        .filter(wanted)
                        .map(line -> Text.literal(Decimals.shortest(line.quantile())))
                        .toList())
                .filter(found -> !found.isEmpty())
                .map(Text::list);
    }
}
