package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.design.Observations;
import org.poolbench.estimate.Job;
import org.poolbench.message.UserError;
import org.poolbench.numeric.GeneralisedInverse;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/**
 * Arellano and Bond's difference GMM, and Blundell and Bond's system GMM. The first step has the weights A = (Z′HZ)⁻, and the
 * second A = (ΣZᵢ′eᵢeᵢ′Zᵢ)⁻ from the first's residuals.
 *
 * <p>Arellano and Bond (1991), <i>Review of Economic Studies</i> 58; Blundell and Bond (1998), <i>Journal of Econometrics</i> 87; Windmeijer (2005), the same journal, 126.
 */
final class GmmFit {

    private final Job job;
    private final GmmDesign design;
    private final int k;

    GmmFit(Job job) {
        this.job = job;
        this.design = new GmmDesign(job);
        this.k = design.x.length;
    }

    Estimate estimate(int steps) {
        if (k == 0 || design.count() <= k) {
            throw k == 0
                    ? UserError.of("estimate.nothing-left")
                    : UserError.of("estimate.too-few-rows", design.count(), k);
        }
        job.progress().reached(0.2);
        double[][] homoskedastic = design.initialCovariance();
        GeneralisedInverse initial = GeneralisedInverse.of(homoskedastic);
        if (initial.rank() < k) {
            throw UserError.of("estimate.gmm.too-few-instruments", initial.rank(), k);
        }
        GmmStep first = GmmStep.of(design, initial);
        job.progress().reached(0.5);
        if (Vectors.sumOfSquares(first.residuals()) <= 1e-22 * Vectors.sumOfSquares(design.y)) {
            throw UserError.of("estimate.perfect-fit");
        }
        if (job.isDraw() && steps == 1) {
            return result(first, first.bread(), initial.rank(), List.of());
        }
        double[][] ofMoments = first.scoreCovariance();
        GmmStep second = GmmStep.of(design, GeneralisedInverse.of(ofMoments));
        if (job.isDraw()) {
            return result(second, second.bread(), initial.rank(), List.of());
        }
        job.progress().reached(0.8);
        boolean robust = job.spec().errors().isRobust();
        GmmStep last = steps == 1 ? first : second;
        RealMatrix robustOrEfficient =
                steps == 1 ? first.robustCovariance() : robust ? windmeijer(first, second) : second.bread();
        RealMatrix covariance =
                steps == 1 && !robust ? first.bread().scalarMultiply(errorVariance(first, k)) : robustOrEfficient;

        Overidentification validity = new Overidentification(design, homoskedastic, initial.rank(), ofMoments, second);
        List<Diagnostic> tests = new ArrayList<>(validity.overall(first.criterion() / errorVariance(first, 0)));
        tests.addAll(new ArellanoBondTests(design, last, robustOrEfficient).both());
        tests.addAll(validity.bySet());
        job.notes().addAll(new GmmVerdicts(job.spec(), design.clusters, initial.rank(), tests).notes());
        Estimate estimate = result(last, covariance, initial.rank(), tests);
        return estimate.plus(
                List.of(), LagBounds.add(job.spec(), design, estimate).stream().toList());
    }

    /** That of the errors in levels, from the transformed equations. */
    private double errorVariance(GmmStep step, int lostDf) {
        int count = design.rows.transformedCount();
        return Vectors.dot(step.residuals(), step.residuals(), 0, count)
                / Math.max(1, count - lostDf)
                / Transform.of(job.spec()).varianceRatio();
    }

    /**
     * Allows for the second step's weights having been estimated in the first: V₂ + DV₂ + V₂D′ + DV₁D′, where V₁ is
     * robust and D is the derivative of the second step's coefficients by the first's.
     */
    private RealMatrix windmeijer(GmmStep first, GmmStep second) {
        double[][] x = design.x;
        double[] weighted = second.weights().operate(second.moments()).toArray();
        double[] scoreWeights = Vectors.dots(first.scores(), weighted);
        RealMatrix d = new BlockRealMatrix(x.length, x.length);
        for (int j = 0; j < x.length; j++) {
            double[] change = new double[weighted.length];
            for (int cluster = 0; cluster < scoreWeights.length; cluster++) {
                double[] zx = design.instruments.moments(x[j], design.byCluster.get(cluster));
                Vectors.addScaled(change, scoreWeights[cluster], zx);
                Vectors.addScaled(change, Vectors.dot(zx, weighted), first.scores()[cluster]);
            }
            d.setColumn(j, second.momentsToCoefficients().operate(change));
        }
        RealMatrix v1 = first.robustCovariance();
        RealMatrix v2 = second.bread();
        RealMatrix dv2 = d.multiply(v2);
        return v2.add(dv2).add(dv2.transpose()).add(d.multiply(v1).multiply(d.transpose()));
    }

    private Estimate result(GmmStep step, RealMatrix covariance, int instruments, List<Diagnostic> tests) {
        CoefficientTable table =
                CoefficientTable.asymptotic(design.regressors, step.coefficients(), covariance.getData());
        Observations rows = design.rows.reported;
        double[] residuals = Arrays.copyOfRange(step.residuals(), design.count() - rows.count(), design.count());
        double[] actual = Arrays.copyOfRange(design.y, design.count() - rows.count(), design.count());
        double ssr = Vectors.sumOfSquares(residuals);
        double standardError = Math.sqrt(ssr / Math.max(1, rows.count() - k));
        FitSummary statistics = FitSummary.counting(rows)
                .put(FitMeasure.INSTRUMENTS, instruments)
                .put(FitMeasure.SSR, ssr)
                .put(FitMeasure.SE_REGRESSION, standardError)
                .put(FitMeasure.MEAN_DEPENDENT, Vectors.mean(actual))
                .put(FitMeasure.SD_DEPENDENT, Math.sqrt(Vectors.sampleVariance(actual)));
        statistics.addSlopesTest(table);
        return Estimate.of(
                job.spec(),
                List.of(Section.coefficients(table)),
                statistics,
                new Residuals(rows, actual, residuals, standardError),
                tests,
                job.notes());
    }
}
