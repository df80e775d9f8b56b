package org.poolbench.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** Whether there are effects at all, and whether the slopes can be pooled. */
final class EffectsTests {
    private EffectsTests() {}

    /** Tests the equation's own effects as fixed, or those of the units if it has none. Any weights are held. */
    static Finding redundant(Subject subject) {
        ModelSpec spec = subject.spec();
        EffectSpec effects = spec.effects().any()
                ? spec.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED)
                : EffectSpec.UNIT_FIXED;
        Terms terms = spec.fittedTerms();
        Terms common = new Terms(
                        terms.dependent(),
                        terms.common(),
                        terms.byUnit().stream()
                                .filter(term -> !term.isConstant())
                                .toList(),
                        terms.byPeriod())
                .withConstant();
        Fit full = Fit.of(subject.design(common), spec.with(effects));
        List<Diagnostic> rows = new ArrayList<>();
        List<Dimension> dimensions = effects.dimensions(EffectKind.FIXED);
        dimensions.forEach(dimension ->
                addRows(rows, dimension.key(), dimension.title(), full, effects.with(dimension, EffectKind.NONE)));
        if (dimensions.size() == 2) {
            addRows(rows, "both", Text.of("test.both"), full, EffectSpec.NONE);
        }
        Dimension first = dimensions.get(0);
        Finding finding = Finding.of(
                "test.name-fixed-effects",
                Text.of("test.fixed-null", first.plural()),
                rows,
                new Finding.Advice(
                        Text.of("test.fixed-rejected", first.plural()), Text.of("test.fixed-kept", first.singular())));
        return finding.with(Stream.concat(
                        assumesOrdinaryErrors(spec).stream(),
                        Stream.of(Note.information("test.fixed-two-way")).filter(note -> dimensions.size() == 2))
                .toList());
    }

    private static void addRows(List<Diagnostic> rows, String key, Text name, Fit full, EffectSpec restricted) {
        Nested nested = new Nested(full.refit(full.design(), restricted), full.regression());
        rows.add(new Diagnostic(key + "F", Text.of("test.f-of", name), nested.f()));
        rows.add(new Diagnostic(key + "Chi2", Text.of("test.chi2-of", name), nested.likelihoodRatio()));
    }

    private static List<Note> assumesOrdinaryErrors(ModelSpec spec) {
        return spec.errors().isRobust() ? List.of(Note.information("test.assumes-ordinary")) : List.of();
    }

    static Finding poolability(Subject subject) {
        Design design = subject.design(subject.commonTerms());
        Regression pooled = Regression.ordinary(design, EffectSpec.NONE);
        Regression fixed = Regression.ordinary(design, EffectSpec.UNIT_FIXED);
        Regression separate = Regression.ordinary(
                new Design(
                        design.observations(),
                        design.dependent(),
                        List.of(),
                        design.common(),
                        List.of(),
                        Optional.empty()),
                EffectSpec.NONE);
        List<Diagnostic> rows = List.of(
                Diagnostic.of("fixedVsSeparate", "test.fixed-vs-separate", new Nested(fixed, separate).f()),
                Diagnostic.of("pooledVsSeparate", "test.pooled-vs-separate", new Nested(pooled, separate).f()),
                Diagnostic.of("pooledVsFixed", "test.pooled-vs-fixed", new Nested(pooled, fixed).f()));
        return Finding.of(
                        "test.name-poolability",
                        Text.of("test.pool-null"),
                        rows,
                        Finding.Advice.of("test.pool-rejected", "test.pool-kept"))
                .with(subject.simplification(false))
                .with(assumesOrdinaryErrors(subject.spec()));
    }

    /** Baltagi and Li's forms for unbalanced panels. */
    static Finding lagrange(Subject subject) {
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
                        "test.name-lagrange",
                        Text.of("test.lm-null"),
                        rows,
                        Finding.Advice.of("test.lm-rejected", "test.lm-kept"))
                .with(subject.simplification(false));
        return unit > 0 ? finding : finding.decidedBy(rows.get(3)).with(List.of(Note.information("test.lm-negative")));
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
