package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.result.Diagnostic;

/**
 * Whether fixed effects are needed: F = ((SSRᵣ − SSRᵤ)/q) / (SSRᵤ/(n − K)) and χ² = n·ln(SSRᵣ/SSRᵤ). It tests the
 * equation's own effects as fixed, or those of the units if it has none. Any weights are held.
 *
 * <p>Baltagi (2021), <i>Econometric Analysis of Panel Data</i>, chapter 2.
 */
public record RedundantEffects() implements EquationTest {
    @Override
    public String verb() {
        return "fixedtest";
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
        return Text.of("test.fixed-effects.label");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.fixed-effects.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Baltagi", 2021));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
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
        ModelSpec fixed = spec.with(common).with(effects).with(spec.gls().withMundlak(false));
        Fit full = Fit.of(subject.design(fixed), fixed);
        List<Diagnostic> rows = new ArrayList<>();
        List<Dimension> dimensions = effects.dimensions(EffectKind.FIXED);
        dimensions.forEach(dimension ->
                addRows(rows, dimension.key(), dimension.title(), full, effects.with(dimension, EffectKind.NONE)));
        if (dimensions.size() == 2) {
            addRows(rows, "both", Text.of("test.both"), full, EffectSpec.NONE);
        }
        Dimension first = dimensions.get(0);
        Finding finding = Finding.of(
                "test.fixed-effects.label",
                Text.of("test.fixed-effects.null", first.plural()),
                rows,
                new Finding.Advice(
                        Text.of("test.fixed-effects.rejected", first.plural()),
                        Text.of("test.fixed-effects.kept", first.singular())));
        return finding.with(Stream.concat(
                        subject.assumingOrdinaryErrors().stream(),
                        Stream.of(Note.information("test.fixed-effects.two-way"))
                                .filter(note -> dimensions.size() == 2))
                .toList());
    }

    private static void addRows(List<Diagnostic> rows, String key, Text name, Fit full, EffectSpec restricted) {
        Nested nested = new Nested(full.refit(full.design(), restricted), full.regression());
        rows.add(new Diagnostic(key + "F", Text.of("test.f-of", name), nested.f()));
        rows.add(new Diagnostic(key + "Chi2", Text.of("test.fixed-effects.chi2-of", name), nested.likelihoodRatio()));
    }
}
