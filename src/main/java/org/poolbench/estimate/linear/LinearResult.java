package org.poolbench.estimate.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.gmm.GmmRevision;
import org.poolbench.message.Note;
import org.poolbench.model.Convention;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.model.VarianceMethod;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.Estimate;
import org.poolbench.result.EstimatedEffects;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;

/** Least squares and GLS: turns a fit into the result that the user reads. */
public final class LinearResult {
    private static final int FEW_PERIODS = 30;

    private final ModelSpec spec;

    /** Of the tests, where the method has its own. */
    private final OptionalDouble df;

    private final Fit fit;
    private final Regression regression;
    private final List<Note> notes;

    LinearResult(ModelSpec spec, Fit fit, List<Note> earlierNotes, OptionalDouble df) {
        this.df = df;
        this.spec = spec;
        this.fit = fit;
        this.regression = fit.regression();
        this.notes = new ArrayList<>(earlierNotes);
        notes.addAll(fit.notes());
    }

    public static Estimate of(Job job) {
        return of(job.design(), job);
    }

    public static Estimate of(Design design, Job job) {
        return of(design, job, OptionalDouble.empty());
    }

    /** @param df those of t, if not the ones that go with the kind of errors */
    public static Estimate of(Design design, Job job, OptionalDouble df) {
        ModelSpec spec = job.spec();
        int periods = design.count() / design.observations().units().count();
        if (spec.effects().unit() == EffectKind.FIXED && spec.terms().hasLagOfDependent() && periods < FEW_PERIODS) {
            job.notes()
                    .add(Note.of(Note.Code.DYNAMIC_BIAS, "estimate.linear.dynamic-bias", periods)
                            .offering(GmmRevision.DIFFERENCE.remedy(), GmmRevision.SYSTEM.remedy()));
        }
        return new LinearResult(spec, Fit.of(design, spec), job.notes(), df).result(design);
    }

    public static Estimate of(Design design, ModelSpec spec, List<Note> notes) {
        return new LinearResult(spec, Fit.of(design, spec), notes, OptionalDouble.empty()).result(design);
    }

    /** For a fit that has z tests under either convention. */
    public static Estimate asymptotic(Fit fit, ModelSpec spec, List<Note> notes) {
        return new LinearResult(spec, fit, notes, OptionalDouble.of(Tails.NORMAL)).result(fit.design());
    }

    /** @param rows the design before any averaging */
    Estimate result(Design rows) {
        Design design = fit.design();
        CoefficientTable table = table();
        FitSummary statistics = LeastSquaresSummary.transformed(fit, spec);
        double[] residuals = regression.residuals();
        List<EstimatedEffects> effects = effects(table, residuals);
        if (!spec.terms().hasSpecific() && !spec.terms().hasAr()) {
            addPanelStatistics(statistics, spec.method().is(Trait.UNIT_MEANS) ? rows : design, effects);
        }
        statistics.addSlopesTest(table);
        List<Diagnostic> diagnostics = diagnostics(statistics);
        double standardError = Math.sqrt(Vectors.sumOfSquares(residuals) / regression.df());
        return new Estimate(
                spec,
                design.observations(),
                Stream.concat(Stream.of(Section.coefficients(table)), Autocorrelation.byUnit(design, spec).stream())
                        .toList(),
                statistics,
                spec.isTransformed() ? Optional.of(unweighted(residuals, effects)) : Optional.empty(),
                fit.components().or(() -> fixedComponents(effects)),
                effects,
                Optional.of(new Residuals(design.observations(), design.y(), residuals, standardError)),
                diagnostics,
                List.copyOf(notes));
    }

    private List<Diagnostic> diagnostics(FitSummary statistics) {
        if (isByLikelihood()) {
            return List.of(new RandomLikelihood(fit.design(), spec.effects()).summarise(fit, statistics));
        }
        return regression
                .instruments()
                .map(instruments -> {
                    statistics.put(FitMeasure.INSTRUMENTS, instruments.rank());
                    return InstrumentTests.of(
                            regression, instruments, spec.method().is(Trait.TWO_STAGE), notes);
                })
                .orElse(List.of());
    }

    private boolean isByLikelihood() {
        return spec.effects().has(EffectKind.RANDOM)
                && spec.gls().varianceMethod() == VarianceMethod.MAXIMUM_LIKELIHOOD;
    }

    private double errorVariance() {
        boolean stata = spec.convention() == Convention.STATA;
        boolean fromGls = spec.gls().isWeighted()
                ? stata
                : !stata && spec.effects().dimensions(EffectKind.RANDOM).size() == 1;
        if (fromGls || isByLikelihood()) {
            return fit.errorVariance();
        }
        return regression.ssr()
                / (spec.errors().corrected() ? regression.df() : fit.design().count());
    }

    private CoefficientTable table() {
        ListedCoefficients listing = ListedCoefficients.of(regression);
        notes.addAll(listing.notes());
        if (listing.entries().isEmpty()) {
            throw ListedCoefficients.nothingLeft(listing.notes());
        }
        List<ListedCoefficients.Entry> entries = listing.entries().stream()
                .filter(entry -> !spec.listsWholeIntercepts() || entry.role() != Coefficient.Role.CONSTANT)
                .toList();
        CovarianceRule rule = new CovarianceRule(regression, spec.errors(), errorVariance());
        boolean normal = isByLikelihood()
                || (spec.convention() == Convention.STATA
                        && (spec.isGls() || spec.method().is(Trait.TWO_STAGE)));
        CoefficientTable table =
                ListedCoefficients.table(entries, regression, rule, df.orElse(normal ? Tails.NORMAL : rule.df()));
        notes.addAll(rule.notes());
        ListedCoefficients.withoutErrors(table).ifPresent(notes::add);
        if (regression.ssr() == 0) {
            notes.add(Note.of(Note.Code.PERFECT_FIT, "estimate.perfect-fit"));
        }
        return table;
    }

    private List<EstimatedEffects> effects(CoefficientTable table, double[] residuals) {
        Observations observations = fit.design().observations();
        List<EstimatedEffects> effects = new ArrayList<>();
        effects.addAll(EffectRecovery.fixed(regression, errorVariance(), notes));
        double constant = table.find("c").map(Coefficient::estimate).orElse(0.0);
        fit.components()
                .ifPresent(components ->
                        effects.addAll(EffectRecovery.random(observations, components, residuals, constant)));
        effects.sort(Comparator.comparing(EstimatedEffects::dimension));

        if (spec.terms().hasAr() && spec.effects().period() == EffectKind.FIXED) {
            notes.add(Note.information("estimate.linear.ar-period-effects"));
        }
        return List.copyOf(effects);
    }

    private void addPanelStatistics(FitSummary statistics, Design design, List<EstimatedEffects> effects) {
        PanelFit panelFit = new PanelFit(design, regression.predict(design));
        panelFit.addTo(statistics);
        fixedUnitEffects(effects)
                .ifPresent(units -> statistics.put(FitMeasure.CORR_EFFECTS_FIT, panelFit.correlationWithFit(units)));
        if (spec.effects().unit() == EffectKind.FIXED
                && spec.convention() == Convention.STATA
                && !spec.isGls()
                && spec.method().is(Trait.LEAST_SQUARES)
                && !spec.errors().isRobust()) {
            Regression without = Regression.ordinary(design, spec.effects().with(Dimension.UNIT, EffectKind.NONE));
            int restrictions = without.df() - regression.df();
            double f = (without.ssr() - regression.ssr()) / restrictions / errorVariance();
            statistics
                    .put(FitMeasure.EFFECTS_DF, restrictions)
                    .put(FitMeasure.EFFECTS_F, f)
                    .put(
                            FitMeasure.PROB_EFFECTS,
                            restrictions > 0 ? Tails.fAbove(f, restrictions, regression.df()) : Double.NaN);
        }
    }

    private FitSummary unweighted(double[] residuals, List<EstimatedEffects> effects) {
        FitSummary statistics = LeastSquaresSummary.unweighted(fit.design(), residuals);
        if (fit.components().isPresent()) {
            double[] rest = residuals;
            for (EstimatedEffects set : effects) {
                rest = set.kind() == EffectKind.RANDOM ? set.levels().subtract(rest, set.effects()) : rest;
            }
            double ssr = Vectors.sumOfSquares(rest);
            statistics
                    .put(FitMeasure.SSR_WITH_EFFECTS, ssr)
                    .put(
                            FitMeasure.R2_WITH_EFFECTS,
                            1 - ssr / Vectors.variation(fit.design().y()));
        }
        return statistics;
    }

    /** Stata's σᵤ under fixed effects: the spread of the units' estimated effects. */
    private Optional<ErrorComponents> fixedComponents(List<EstimatedEffects> effects) {
        return fixedUnitEffects(effects)
                .filter(units -> units.length > 1)
                .map(units -> new ErrorComponents(
                        regression.ssr() / regression.df(), Map.of(Dimension.UNIT, Vectors.sampleVariance(units))));
    }

    private static Optional<double[]> fixedUnitEffects(List<EstimatedEffects> effects) {
        return effects.stream()
                .filter(set -> set.dimension() == Dimension.UNIT && set.kind() == EffectKind.FIXED)
                .map(EstimatedEffects::effects)
                .findFirst();
    }
}
