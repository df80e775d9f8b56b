package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.GeneralisedInverse;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;
import org.poolbench.result.TestStatistic;

/**
 * Arellano and Bond's difference GMM, and Blundell and Bond's system GMM. The first step has the weights A = (Z′HZ)⁻,
 * and the second A = (ΣZᵢ′eᵢeᵢ′Zᵢ)⁻ from the first's residuals. Hansen's J is e′ZAZ′e at the second step.
 *
 * <p>Arellano and Bond (1991), <i>Review of Economic Studies</i> 58; Blundell and Bond (1998), <i>Journal of
 * Econometrics</i> 87; Windmeijer (2005), the same journal, 126.
 */
final class GmmFit {
    private final ModelSpec spec;
    private final GmmDesign design;
    private final List<Regressor> kept = new ArrayList<>();
    private final double[][] x;
    private final Progress progress;

    GmmFit(GmmDesign design, ModelSpec spec, Progress progress) {
        this.spec = spec;
        this.progress = progress;
        this.design = design;
        Basis span = new Basis();
        for (Regressor regressor : design.regressors) {
            double size = Vectors.norm(regressor.values());
            if (span.offer(regressor.values(), size)) {
                kept.add(regressor);
            } else {
                design.notes.add(Note.of(
                        size == 0 ? Note.Code.TIME_INVARIANT : Note.Code.COLLINEAR,
                        size == 0 ? "estimate.gmm.time-invariant" : "estimate.gmm.collinear",
                        regressor.key()));
            }
        }
        this.x = kept.stream().map(Regressor::values).toArray(double[][]::new);
    }

    Estimate estimate(int steps) {
        if (x.length == 0 || design.count() <= x.length) {
            throw x.length == 0
                    ? UserError.of("estimate.nothing-left")
                    : UserError.of("estimate.too-few-rows", design.count(), x.length);
        }
        progress.reached(0.2);
        GeneralisedInverse initial = GeneralisedInverse.of(initialCovariance());
        if (initial.rank() < x.length) {
            throw UserError.of("estimate.gmm.too-few-instruments", initial.rank(), x.length);
        }
        GmmStep first = GmmStep.of(design, x, initial);
        progress.reached(0.5);
        if (Vectors.sumOfSquares(first.residuals()) <= 1e-22 * Vectors.sumOfSquares(design.y)) {
            throw UserError.of("estimate.perfect-fit");
        }
        GmmStep second = GmmStep.of(design, x, GeneralisedInverse.of(first.scoreCovariance()));
        progress.reached(0.8);
        boolean robust = spec.errors().isRobust();
        GmmStep last = steps == 1 ? first : second;
        RealMatrix robustOrEfficient =
                steps == 1 ? first.robustCovariance() : robust ? windmeijer(first, second) : second.bread();
        RealMatrix covariance =
                steps == 1 && !robust ? first.bread().scalarMultiply(differenceVariance(first) / 2) : robustOrEfficient;

        List<Diagnostic> tests = new ArrayList<>();
        if (initial.rank() > x.length) {
            RealVector moments = second.moments();
            double j = moments.dotProduct(second.weights().operate(moments));
            tests.add(Diagnostic.of(
                    "hansen", "estimate.gmm.hansen", TestStatistic.chiSquared(j, initial.rank() - x.length)));
        }
        for (int order = 1; order <= 2; order++) {
            tests.add(new Diagnostic(
                    "ar" + order,
                    Text.of("estimate.gmm.ar-test", order),
                    TestStatistic.twoSided(autocorrelation(last, robustOrEfficient, order))));
        }
        addNotes(initial.rank(), tests);
        return result(last, covariance.getData(), initial.rank(), tests);
    }

    /** Z′HZ, where H is the covariance of the stacked errors if those in levels are independent with variance one. */
    private double[][] initialCovariance() {
        double[][] sum = new double[design.instrumentCount()][design.instrumentCount()];
        for (int[] unit : design.byUnit) {
            Progress.checkCancelled();
            Map<Integer, Sparse> byError = new TreeMap<>();
            for (int equation : unit) {
                byError.merge(design.row(equation), design.instruments.get(equation), Sparse::plus);
                if (design.isDifference(equation)) {
                    byError.merge(
                            design.earlier(equation, 1),
                            design.instruments.get(equation).scaled(-1),
                            Sparse::plus);
                }
            }
            byError.values()
                    .forEach(z -> IntStream.range(0, z.positions().length)
                            .forEach(e -> z.addTo(sum[z.positions()[e]], z.values()[e])));
        }
        return sum;
    }

    private double differenceVariance(GmmStep step) {
        int count = design.differences.count();
        return Vectors.dot(step.residuals(), step.residuals(), 0, count) / Math.max(1, count - x.length);
    }

    /**
     * Allows for the second step's weights having been estimated in the first: V₂ + DV₂ + V₂D′ + DV₁D′, where V₁ is
     * robust and D is the derivative of the second step's coefficients by the first's.
     */
    private RealMatrix windmeijer(GmmStep first, GmmStep second) {
        double[] weighted = second.weights().operate(second.moments()).toArray();
        double[] scoreWeights = Vectors.dots(first.scores(), weighted);
        RealMatrix d = new BlockRealMatrix(x.length, x.length);
        for (int j = 0; j < x.length; j++) {
            double[] change = new double[weighted.length];
            for (int unit = 0; unit < scoreWeights.length; unit++) {
                double[] zx = design.moments(x[j], design.byUnit.get(unit));
                Vectors.addScaled(change, scoreWeights[unit], zx);
                Vectors.addScaled(change, Vectors.dot(zx, weighted), first.scores()[unit]);
            }
            d.setColumn(j, second.momentsToCoefficients().operate(change));
        }
        RealMatrix v1 = first.robustCovariance();
        RealMatrix v2 = second.bread();
        RealMatrix dv2 = d.multiply(v2);
        return v2.add(dv2).add(dv2.transpose()).add(d.multiply(v1).multiply(d.transpose()));
    }

    /** Arellano and Bond's z for the correlation of differenced residuals so many periods apart; NaN if none are. */
    private double autocorrelation(GmmStep step, RealMatrix covariance, int order) {
        double[] e = step.residuals();
        double[] lagged = new double[e.length];
        for (int equation = 0; design.isDifference(equation); equation++) {
            int partner = Arrays.binarySearch(design.differences.rows(), design.earlier(equation, order));
            lagged[equation] = partner < 0 ? 0 : e[partner];
        }
        double[] products = design.byUnit.stream()
                .mapToDouble(unit -> Vectors.dot(Vectors.pick(lagged, unit), Vectors.pick(e, unit)))
                .toArray();
        RealVector loading = new ArrayRealVector(Vectors.dots(x, lagged));
        double variance = Vectors.sumOfSquares(products)
                - 2 * loading.dotProduct(step.momentsToCoefficients().operate(step.scoreSum(products)))
                + loading.dotProduct(covariance.operate(loading));
        return Vectors.sum(products) / Math.sqrt(variance);
    }

    private void addNotes(int instruments, List<Diagnostic> tests) {
        if (instruments > design.byUnit.size()) {
            design.notes.add(Note.of(
                    Note.Code.MANY_INSTRUMENTS, "estimate.gmm.many-instruments", instruments, design.byUnit.size()));
        }
        if (tests.stream()
                .anyMatch(test -> !test.key().equals("ar1") && test.statistic().rejectsAt(0.05))) {
            design.notes.add(Note.of(Note.Code.UNRELIABLE, "estimate.gmm.rejected"));
        }
        design.notes.add(Note.information("estimate.gmm.tests-note"));
    }

    private Estimate result(GmmStep step, double[][] covariance, int instruments, List<Diagnostic> tests) {
        CoefficientTable table = CoefficientTable.asymptotic(kept, step.coefficients(), covariance);
        Observations rows = design.reported;
        double[] residuals = Arrays.copyOfRange(step.residuals(), design.count() - rows.count(), design.count());
        double[] actual = Arrays.copyOfRange(design.y, design.count() - rows.count(), design.count());
        double ssr = Vectors.sumOfSquares(residuals);
        double standardError = Math.sqrt(ssr / Math.max(1, rows.count() - x.length));
        FitSummary statistics = FitSummary.counting(rows)
                .put(FitMeasure.INSTRUMENTS, instruments)
                .put(FitMeasure.SSR, ssr)
                .put(FitMeasure.SE_REGRESSION, standardError)
                .put(FitMeasure.MEAN_DEPENDENT, Vectors.mean(actual))
                .put(FitMeasure.SD_DEPENDENT, Math.sqrt(Vectors.sampleVariance(actual)));
        statistics.addSlopesTest(table);
        return Estimate.of(
                spec,
                List.of(Section.coefficients(table)),
                statistics,
                new Residuals(rows, actual, residuals, standardError),
                tests,
                design.notes);
    }
}
