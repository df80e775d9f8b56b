package org.poolbench.estimate.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.poolbench.design.Clusters;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.Sandwich;
import org.poolbench.message.Note;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.TestStatistic;

/**
 * A likelihood at its maximum, with the covariance that the model asks for. The ordinary one is V, the inverse of the
 * information. In a {@link Sandwich}, a cluster with the score s has the influence Vs.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapter 13.
 *
 * @param parameters the design's coefficients, and then the σ of any random effect
 */
record Maximised(double[] parameters, double value, double[][] covariance, List<Diagnostic> tests) {

    private static final double NO_EFFECTS = 1e-5;

    /** For a model without random effects. */
    static Maximised of(Job job, Design design, Likelihood likelihood, double[] start) {
        return of(job, design, new Newton(design, likelihood, job.progress()).maximise(start), List.of());
    }

    /** @param completed adds any terms of the likelihood that do not depend on the index */
    static Maximised of(Job job, Design design, Density density, UnaryOperator<Likelihood> completed, double[] start) {
        Likelihood independent = completed.apply(Likelihood.pooled(density));
        if (job.spec().effects().unit() != EffectKind.RANDOM) {
            return of(job, design, independent, start);
        }
        Newton.Maximum pooled = new Newton(design, independent, job.progress()).maximise(start);
        int k = start.length;
        double[] halfAndHalf = Arrays.copyOf(Vectors.scaled(pooled.parameters(), Math.sqrt(2)), k + 1);
        halfAndHalf[k] = Math.sqrt(density.errorVariance());
        Newton.Maximum found =
                new Newton(design, completed.apply(new RandomEffect(density)), job.progress()).maximise(halfAndHalf);
        if (Math.abs(found.parameters()[k]) < NO_EFFECTS) {
            job.notes().add(Note.of(Note.Code.NEGATIVE_VARIANCE, "estimate.binary.no-variance"));
        }
        return of(job, design, found, List.of(testOfEffects(found, pooled)));
    }

    private static Maximised of(Job job, Design design, Newton.Maximum found, List<Diagnostic> tests) {
        return new Maximised(
                found.parameters(),
                found.value(),
                job.isDraw() ? found.covariance() : covariance(job, design, found),
                tests);
    }

    /** σ = 0 lies on the boundary, which halves the p-value. */
    private static Diagnostic testOfEffects(Newton.Maximum random, Newton.Maximum pooled) {
        double ratio = Math.max(0, 2 * (random.value() - pooled.value()));
        return Diagnostic.of(
                "effects",
                "estimate.binary.lr-of-effects",
                new TestStatistic(ratio, 1, Double.NaN, ratio < 1e-8 ? 1 : Tails.chiSquaredAbove(ratio, 1) / 2));
    }

    private static double[][] covariance(Job job, Design design, Newton.Maximum found) {
        ErrorSpec errors = job.spec().errors();
        Observations rows = design.observations();
        Sandwich sandwich = new Sandwich(
                groups -> Vectors.dots(found.covariance(), found.scores().apply(groups)), errors.corrected());
        if (errors.isBootstrap()) {
            return found.covariance();
        }
        if (!errors.isRobust()) {
            // Weighted terms are no longer a likelihood, so their information is not the variance of the score.
            return design.structure().weights().isPresent()
                    ? sandwich.covariance(rows.units().crossed(rows.periods()))
                    : found.covariance();
        }
        List<Clusters> clusters = Clusters.of(errors, rows, design.structure());
        if (job.spec().effects().any()) {
            clusters.forEach(set -> set.requireWholeUnits(rows));
        }
        return sandwich.covariance(clusters, job.notes());
    }

    /** The counts, the likelihood and the test of the slopes. */
    FitSummary summary(Design design, CoefficientTable table) {
        FitSummary statistics = FitSummary.counting(design.observations())
                .put(FitMeasure.MEAN_DEPENDENT, MarginalEffects.mean(design, design.y()));
        statistics.addLikelihood(value, parameters.length, design.count());
        statistics.addSlopesTest(table);
        return statistics;
    }
}
