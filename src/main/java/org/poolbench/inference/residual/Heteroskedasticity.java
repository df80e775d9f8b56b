package org.poolbench.inference.residual;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.inference.Departure;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The modified Wald test of equal variances across units, Σ(σᵢ² − σ²)²/var(σᵢ²). A bootstrap judges it, because its χ² is
 * far off.
 *
 * <p>Greene (2000), <i>Econometric Analysis</i>, fourth edition; Baum (2001), <i>Stata Journal</i> 1.
 */
public record Heteroskedasticity(NullDraws draws) implements EquationTest {
    public Heteroskedasticity() {
        this(NullDraws.DEFAULT);
    }

    @Override
    public List<Option<?>> options() {
        return NullDraws.OPTIONS;
    }

    @Override
    public EquationTest with(Options given) {
        return new Heteroskedasticity(NullDraws.read(given));
    }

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
    public Text shortName() {
        return Text.of("test.heteroskedasticity.wald");
    }

    @Override
    public Text claim() {
        return Text.of("test.heteroskedasticity.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.heteroskedasticity.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.heteroskedasticity.fault")
                .named("test.heteroskedasticity.name")
                .in(Telling.Place.DIAGNOSTIC)
                .ifFound(Remedies::toldOfUnitVariances);
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Greene", 2000), new Citation("Baum", 2001));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        ModelSpec spec = subject.spec();
        ResidualFit fit = ResidualFit.of(subject, spec.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED));
        Grouping units = fit.observations().units();
        TestStatistic observed = statistic(units, fit.residuals());
        if (observed.df() < 2) {
            throw UserError.of("test.needs-periods", 3);
        }
        List<TestStatistic> drawn = draws.run(subject, random -> statistic(units, fit.resampled(random)));
        Diagnostic bootstrap = new Diagnostic(
                "groupwiseBootstrap",
                Text.of("test.heteroskedasticity.bootstrap", drawn.size()),
                TestStatistic.ranked(
                        observed.value(),
                        drawn.stream().mapToDouble(TestStatistic::value).toArray()));
        Finding textbook = Finding.of(
                "test.heteroskedasticity.label",
                Text.of("test.heteroskedasticity.null"),
                List.of(Diagnostic.of("groupwise", "test.heteroskedasticity.wald", observed)),
                Remedies.variancesByUnit(spec));
        return NullDraws.judge(textbook, bootstrap, drawn, Remedies.safeForVariances(spec))
                .with(List.of(Note.information("test.heteroskedasticity.why-bootstrap")))
                .with(ResidualFit.notes(spec))
                .notingIf(spec.effects().has(EffectKind.RANDOM), Departure.UNWEIGHTED.note());
    }

    private static TestStatistic statistic(Grouping units, double[] e) {
        DoubleSummaryStatistics parts = contributions(units, e);
        return TestStatistic.chiSquared(parts.getSum(), (double) parts.getCount());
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
