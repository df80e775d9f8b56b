package org.poolbench.inference.equation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Gls;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The modified Wald test of equal variances across units, Σ(σᵢ² − σ²)²/var(σᵢ²). A bootstrap judges it, because its χ² is
 * far off.
 *
 * <p>Greene (2000), <i>Econometric Analysis</i>, fourth edition; Baum (2001), <i>Stata Journal</i> 1.
 */
public record Heteroskedasticity() implements EquationTest {
    private static final long SEED = 20_000;
    private static final int LARGE_SAMPLE = 20_000;

    @Override
    public String verb() {
        return "hettest";
    }

    @Override
    public Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.SEVERAL_UNITS, Requirement.periods(3));
    }

    @Override
    public Text label() {
        return Text.of("test.heteroskedasticity.label");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.heteroskedasticity.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Greene", 2000), new Citation("Baum", 2001));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        ModelSpec spec = subject.spec();
        Regression fit = Fit.of(
                        subject.design(spec.fittedTerms()),
                        spec.with(spec.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED))
                                .with(Gls.DEFAULT))
                .regression();
        Grouping units = fit.design().observations().units();
        double[] e = fit.residuals();
        DoubleSummaryStatistics observed = contributions(units, e);
        if (observed.getCount() < 2) {
            throw UserError.of("test.needs-periods", 3);
        }
        int draws = e.length > LARGE_SAMPLE ? 199 : 999;
        Thread caller = Thread.currentThread();
        long larger = IntStream.range(0, draws)
                .parallel()
                .filter(draw -> !caller.isInterrupted()
                        && contributions(
                                                units,
                                                fit.residualsOf(Vectors.pick(
                                                        e,
                                                        new SplittableRandom(SEED + draw)
                                                                .ints(e.length, 0, e.length)
                                                                .toArray())))
                                        .getSum()
                                >= observed.getSum())
                .count();
        Progress.checkCancelled();
        Diagnostic bootstrap = new Diagnostic(
                "groupwiseBootstrap",
                Text.of("test.heteroskedasticity.bootstrap", draws),
                TestStatistic.withP(observed.getSum(), (larger + 1.0) / (draws + 1)));
        List<Diagnostic> rows = List.of(
                Diagnostic.of(
                        "groupwise",
                        "test.heteroskedasticity.wald",
                        TestStatistic.chiSquared(observed.getSum(), (double) observed.getCount())),
                bootstrap);
        return Finding.of(
                        "test.heteroskedasticity.label",
                        Text.of("test.heteroskedasticity.null"),
                        rows,
                        Finding.Advice.of("test.heteroskedasticity.rejected", "test.heteroskedasticity.kept"))
                .decidedBy(bootstrap)
                .with(List.of(Note.information("test.heteroskedasticity.why-bootstrap")))
                .with(spec.isGls() ? List.of(Note.information("test.heteroskedasticity.unweighted")) : List.of());
    }

    /** Each unit's (σᵢ² − σ²)² over the variance of σᵢ², for the units where that exists. */
    private static DoubleSummaryStatistics contributions(Grouping units, double[] e) {
        double[] squares = Vectors.times(e, e);
        double pooled = Vectors.mean(squares);
        double[] variances = units.means(squares);
        double[] deviations = units.subtract(squares, variances);
        double[] spread = units.sums(deviations, deviations);
        return IntStream.range(0, units.count())
                .filter(unit ->
                        spread[unit] > 1e-18 * variances[unit] * variances[unit] && variances[unit] > 1e-18 * pooled)
                .mapToDouble(unit -> Math.pow(variances[unit] - pooled, 2)
                        * units.size(unit)
                        * (units.size(unit) - 1.0)
                        / spread[unit])
                .summaryStatistics();
    }
}
