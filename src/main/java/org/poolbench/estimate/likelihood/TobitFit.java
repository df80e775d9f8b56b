package org.poolbench.estimate.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.MethodRevision;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.Screened;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.regression.Regression;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/**
 * Fits a tobit model. The likelihood is that of {@link CensoredNormal} for the standardised least-squares residuals, so
 * that neither the level nor the scale of y troubles it. The results are then turned back into b, σₑ and σᵤ.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, chapter 17.
 */
final class TobitFit {

    /** Below this many uncensored rows for each coefficient, z tests are not to be trusted. */
    private static final int FEW_FOR_EACH = 5;

    private final Job job;
    private final Censoring limits;
    private final Design design;
    private final double[] outcomes;
    private final int k;
    private final boolean random;

    TobitFit(Job job) {
        this.job = job;
        this.limits = Censoring.of(job.spec());
        this.random = job.spec().effects().any();
        Design given = job.design();
        Fit.requireVariation(given, EffectSpec.NONE);
        double[] y = Arrays.stream(given.y()).map(limits::censor).toArray();
        this.outcomes = Arrays.stream(y)
                .map(value -> value == limits.lower()
                        ? CensoredNormal.AT_LOWER
                        : value == limits.upper() ? CensoredNormal.AT_UPPER : CensoredNormal.BETWEEN)
                .toArray();
        this.design = Screened.of(given.withDependent(y), EffectSpec.NONE, job.notes());
        this.k = design.common().size();
        checkCensoring(given.dependent());
    }

    private int[] rows(double outcome) {
        return IntStream.range(0, outcomes.length)
                .filter(i -> outcomes[i] == outcome)
                .toArray();
    }

    private void checkCensoring(Regressor y) {
        DoubleSummaryStatistics range = Arrays.stream(y.values()).summaryStatistics();
        Text span = Text.of(
                "estimate.tobit.range", y.key(), Decimals.shortest(range.getMin()), Decimals.shortest(range.getMax()));
        int uncensored = rows(CensoredNormal.BETWEEN).length;
        if (uncensored <= k) {
            throw UserError.of("estimate.tobit.too-few-uncensored", uncensored, k, span);
        }
        if (random && !design.observations().units().variesWithin(design.y())) {
            throw UserError.of("estimate.binary.outcome-never-changes", y.key());
        }
        long beyond = Arrays.stream(y.values()).filter(limits::isBeyond).count();
        if (beyond > 0) {
            job.notes().add(Note.of(Note.Code.CENSORING, "estimate.tobit.beyond", beyond, span));
        }
        if (uncensored == design.count()) {
            job.notes()
                    .add(Note.of(Note.Code.CENSORING, "estimate.tobit.none-censored", span)
                            .offering(MethodRevision.LEAST_SQUARES.remedy()));
        } else if (uncensored < FEW_FOR_EACH * k) {
            job.notes().add(Note.of(Note.Code.ROUGH_TESTS, "estimate.tobit.few-uncensored", uncensored, k));
        }
    }

    Estimate estimate() {
        Regression linear = Regression.ordinary(design, EffectSpec.NONE);
        if (linear.ssr() == 0) {
            throw UserError.of("estimate.perfect-fit");
        }
        double unit = Math.sqrt(linear.ssr() / design.count());
        Design olsen = design.withDependent(outcomes)
                .plus(List.of(new Regressor("", "", Vectors.scaled(linear.residuals(), -1 / unit))));
        double[] start = new double[k + 1];
        start[k] = 1;
        Maximised found = Maximised.of(
                job, olsen, new CensoredNormal(), rest -> CensoredNormal.withJacobian(rest, k, unit), start);

        // Every parameter but θ is a multiple of σₑ = unit/θ.
        double theta = found.parameters()[k];
        double[] parameters = Vectors.scaled(found.parameters(), unit / theta);
        parameters[k] = unit / theta;
        RealMatrix jacobian =
                MatrixUtils.createRealIdentityMatrix(parameters.length).scalarMultiply(unit / theta);
        jacobian.setColumn(k, Vectors.scaled(parameters, -1 / theta));
        for (int j = 0; j < k; j++) {
            parameters[j] += linear.value(linear.coefficient(j));
        }
        return result(
                found,
                parameters,
                jacobian.multiply(new BlockRealMatrix(found.covariance()))
                        .multiply(jacobian.transpose())
                        .getData());
    }

    /** @param parameters b, σₑ and any σᵤ */
    private Estimate result(Maximised found, double[] parameters, double[][] covariance) {
        CoefficientTable table = CoefficientTable.asymptotic(design.common(), parameters, covariance);
        FitSummary statistics = found.summary(design, table)
                .put(FitMeasure.LEFT_CENSORED, rows(CensoredNormal.AT_LOWER).length)
                .put(FitMeasure.UNCENSORED, rows(CensoredNormal.BETWEEN).length)
                .put(FitMeasure.RIGHT_CENSORED, rows(CensoredNormal.AT_UPPER).length)
                .put(FitMeasure.LATENT_SD, latentSd(parameters));
        List<Section> sections = new ArrayList<>(List.of(Section.coefficients(table)));
        MarginalEffects.of(job, design, parameters, covariance, at -> byRow(at, limits::chanceBetween))
                .ifPresent(sections::add);
        double[] e = Vectors.minus(design.y(), byRow(parameters, limits::expected));
        job.notes()
                .add(Note.information(
                        "estimate.tobit.reading", design.dependent().key()));
        return new Estimate(
                job.spec(),
                design.observations(),
                List.copyOf(sections),
                statistics,
                Optional.empty(),
                random
                        ? Optional.of(new ErrorComponents(
                                Math.pow(parameters[k], 2), Map.of(Dimension.UNIT, Math.pow(parameters[k + 1], 2))))
                        : Optional.empty(),
                List.of(),
                Optional.of(new Residuals(
                        design.observations(), design.y(), e, Math.sqrt(Vectors.sumOfSquares(e) / design.count()))),
                found.tests(),
                List.copyOf(job.notes()));
    }

    /** That of u + e, which is normal, so that averaging over u needs no quadrature. */
    private double latentSd(double[] parameters) {
        return Vectors.norm(Arrays.copyOfRange(parameters, k, parameters.length));
    }

    private double[] byRow(double[] parameters, DoubleBinaryOperator ofMeanAndSd) {
        double sd = latentSd(parameters);
        return Arrays.stream(MarginalEffects.index(design, parameters))
                .parallel()
                .map(mean -> ofMeanAndSd.applyAsDouble(mean, sd))
                .toArray();
    }
}
