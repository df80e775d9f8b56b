package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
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
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * Tests for random effects from pooled residuals e. Honda's z = n·(Σᵢ(Σₜe)²/Σe² − 1) / √(2(ΣTᵢ² − n)); Breusch and
 * Pagan's statistic is its square. These are Baltagi and Li's forms for unbalanced panels.
 *
 * <p>Breusch and Pagan (1980), <i>Review of Economic Studies</i> 47; Honda (1985), the same journal, 52; Baltagi and Li
 * (1990), <i>Econometric Reviews</i> 9.
 */
public record LagrangeMultiplier() implements EquationTest {
    /** Absorbed effects that take more of the rows leave residuals too unlike the errors. */
    private static final double LEAST_SHARE_FREE = 0.75;

    @Override
    public String verb() {
        return "rcomptest";
    }

    @Override
    public Group group() {
        return Group.EFFECTS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.SEVERAL_UNITS, Requirement.periods(2));
    }

    @Override
    public Text label() {
        return Text.of("test.lagrange.label");
    }

    @Override
    public Text claim() {
        return Text.of("test.lagrange.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.lagrange.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.lagrange.fault")
                .named("test.lagrange.name")
                .in(Telling.Place.CHOICE);
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Breusch & Pagan", 1980), new Citation("Honda", 1985), new Citation("Baltagi & Li", 1990));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        Design design = subject.design(subject.commonTerms());
        Regression pooled = Regression.ordinary(design, EffectSpec.NONE);
        double[] e = pooled.residuals();
        List<Grouping> absorbed = design.structure().absorbed();
        Predicate<Grouping> isAbsorbed = groups -> absorbed.stream().anyMatch(set -> set.isNestedIn(groups));
        ToDoubleFunction<Grouping> pairs = groups -> Vectors.sumOfSquares(groups.sizes()) - e.length;
        ToDoubleFunction<Grouping> honda = groups -> e.length
                * (Vectors.sumOfSquares(groups.sums(e)) / Vectors.sumOfSquares(e) - 1)
                / Math.sqrt(2 * pairs.applyAsDouble(groups));
        Grouping units = design.observations().units();
        Grouping periods = design.observations().periods();
        if (isAbsorbed.test(units)) {
            throw UserError.of("test.units-absorbed");
        }
        double unit = honda.applyAsDouble(units);
        double period = pairs.applyAsDouble(periods) > 0 && !isAbsorbed.test(periods)
                ? honda.applyAsDouble(periods)
                : Double.NaN;
        double unitShare = pairs.applyAsDouble(units) / (pairs.applyAsDouble(units) + pairs.applyAsDouble(periods));

        List<Diagnostic> rows = new ArrayList<>();
        addFamily(
                rows,
                "breuschPagan",
                "Breusch-Pagan",
                TestStatistic.chiSquared(unit * unit, 1),
                TestStatistic.chiSquared(period * period, 1),
                TestStatistic.chiSquared(unit * unit + period * period, 2));
        addFamily(rows, "honda", "Honda", upper(unit), upper(period), upper((unit + period) / Math.sqrt(2)));
        addFamily(
                rows,
                "kingWu",
                "King-Wu",
                upper(unit),
                upper(period),
                upper(Math.sqrt(unitShare) * unit + Math.sqrt(1 - unitShare) * period));
        Finding finding = Finding.of(
                        "test.lagrange.label",
                        Text.of("test.lagrange.null"),
                        rows,
                        Finding.Advice.of("test.lagrange.rejected", "test.lagrange.kept")
                                .ifRejectedOffer(Hausman.CLASSIC.remedy())
                                .otherwiseOffer(new RedundantEffects().remedy()))
                .with(subject.simplification(Subject.Kept.ABSORBED))
                .with(subject.assumingOrdinaryErrors())
                .notingIf(isAbsorbed.test(periods), Note.information("test.lagrange.periods-absorbed"))
                .notingIf(absorbed.stream().anyMatch(units::isNestedIn), Note.information("test.lagrange.cautious"));
        if (!absorbed.isEmpty() && pooled.df() < LEAST_SHARE_FREE * e.length) {
            return finding.undecided(Text.of("test.lagrange.much-absorbed"), new RedundantEffects().remedy());
        }
        return unit > 0
                ? finding
                : finding.decidedBy(rows.get(3)).with(List.of(Note.information("test.lagrange.negative")));
    }

    private static TestStatistic upper(double z) {
        return TestStatistic.withP(z, Tails.normalAbove(z));
    }

    private static void addFamily(
            List<Diagnostic> rows,
            String key,
            String name,
            TestStatistic unit,
            TestStatistic period,
            TestStatistic both) {
        rows.add(new Diagnostic(key + "CrossSection", Text.of("test.of", name, Dimension.UNIT.title()), unit));
        rows.add(new Diagnostic(key + "Period", Text.of("test.of", name, Dimension.PERIOD.title()), period));
        rows.add(new Diagnostic(key + "Both", Text.of("test.of", name, Text.of("test.both")), both));
    }
}
