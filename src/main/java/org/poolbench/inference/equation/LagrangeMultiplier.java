package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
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
    public HelpTopic help() {
        return new HelpTopic("test.lagrange.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Breusch & Pagan", 1980), new Citation("Honda", 1985), new Citation("Baltagi & Li", 1990));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        Design design = subject.design(subject.commonTerms());
        double[] e = Regression.ordinary(design, EffectSpec.NONE).residuals();
        ToDoubleFunction<Grouping> pairs = groups -> Vectors.sumOfSquares(groups.sizes()) - e.length;
        ToDoubleFunction<Grouping> honda = groups -> e.length
                * (Vectors.sumOfSquares(groups.sums(e)) / Vectors.sumOfSquares(e) - 1)
                / Math.sqrt(2 * pairs.applyAsDouble(groups));
        Grouping units = design.observations().units();
        Grouping periods = design.observations().periods();
        double unit = honda.applyAsDouble(units);
        double period = pairs.applyAsDouble(periods) > 0 ? honda.applyAsDouble(periods) : Double.NaN;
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
                        Finding.Advice.of("test.lagrange.rejected", "test.lagrange.kept"))
                .with(subject.simplification(false));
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
