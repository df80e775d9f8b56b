package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.RowStructure;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.inference.Departure;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Factor;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;

/**
 * Whether fixed effects are needed: F = ((SSRᵣ − SSRᵤ)/q) / (SSRᵤ/(n − K)) and χ² = n·ln(SSRᵣ/SSRᵤ). It tests the equation's own
 * effects as fixed, absorbed ones too, or those of the units if it has none. Any weights and ρ are held.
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
    public Text claim() {
        return Text.of("test.fixed-effects.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.fixed-effects.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.fixed-effects.fault")
                .named("test.fixed-effects.name")
                .in(Telling.Place.CHOICE)
                .meaning((subject, finding, level) -> Optional.of(Text.of("test.fixed-effects.ignored"))
                        .filter(ignored -> finding.rejectsAt(level)
                                && !subject.spec().effects().any()
                                && !subject.spec().roles().absorbs()
                                && subject.spec().terms().byUnit().isEmpty()));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Baltagi", 2021));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        ModelSpec spec = subject.spec();
        EffectSpec effects = spec.effects().any() || spec.roles().absorbs()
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
        List<Reduction> all = reductions(full, effects, spec.roles().absorbed());
        List<Reduction> testable = all.stream()
                .filter(reduction -> reduction.fit().df() > full.regression().df())
                .toList();
        if (testable.isEmpty()) {
            throw UserError.of("test.same-model");
        }
        List<Diagnostic> rows = new ArrayList<>();
        for (Reduction reduction : testable) {
            Nested nested = new Nested(reduction.fit(), full.regression());
            rows.add(new Diagnostic(reduction.key() + "F", Text.of("test.f-of", reduction.name()), nested.f()));
            rows.add(new Diagnostic(
                    reduction.key() + "Chi2",
                    Text.of("test.fixed-effects.chi2-of", reduction.name()),
                    nested.likelihoodRatio()));
        }
        Reduction first = testable.get(0);
        List<Text> covered = all.stream()
                .filter(reduction -> !testable.contains(reduction))
                .map(Reduction::name)
                .toList();
        return first.dimension()
                .map(dimension -> Finding.of(
                        "test.fixed-effects.label",
                        Text.of("test.fixed-effects.null", dimension.plural()),
                        rows,
                        new Finding.Advice(
                                        Text.of("test.fixed-effects.rejected", dimension.plural()),
                                        Text.of("test.fixed-effects.kept", dimension.singular()))
                                .ifRejectedOffer(Hausman.CLASSIC.remedy())
                                .otherwiseOffer(
                                        new LagrangeMultiplier().remedy(),
                                        (dimension == Dimension.UNIT
                                                        ? CommonRevision.POOLED
                                                        : CommonRevision.NO_PERIOD_EFFECTS)
                                                .remedy())))
                .orElseGet(() -> Finding.of(
                        "test.fixed-effects.label",
                        Text.of("test.fixed-effects.absorbed-null", first.name()),
                        rows,
                        Finding.Advice.of("test.fixed-effects.absorbed-rejected", "test.fixed-effects.absorbed-kept")
                                .otherwiseOffer(Stream.of(CommonRevision.NO_ABSORBED.remedy())
                                        .filter(remedy ->
                                                spec.roles().absorbed().size() == 1)
                                        .toArray(Remedy[]::new))))
                .with(subject.assumingOrdinaryErrors())
                .notingIf(
                        testable.size() > 1,
                        spec.roles().absorbs() || !covered.isEmpty()
                                ? Note.information("test.fixed-effects.several")
                                : Note.information("test.fixed-effects.two-way"))
                .notingIf(!covered.isEmpty(), Note.information("test.fixed-effects.covered", Text.list(covered)))
                .notingIf(spec.gls().mundlak(), Departure.WITHOUT_MEANS.note());
    }

    /** The fit without one set of effects, or without several. */
    private record Reduction(String key, Text name, Optional<Dimension> dimension, Regression fit) {}

    private static List<Reduction> reductions(Fit full, EffectSpec effects, List<Factor> absorbed) {
        List<Reduction> all = new ArrayList<>();
        for (Dimension dimension : effects.dimensions(EffectKind.FIXED)) {
            all.add(new Reduction(
                    dimension.key(),
                    dimension.title(),
                    Optional.of(dimension),
                    full.refit(full.design(), effects.with(dimension, EffectKind.NONE))));
        }
        if (all.size() == 2) {
            all.add(new Reduction(
                    "both", Text.of("test.both"), Optional.empty(), full.refit(full.design(), EffectSpec.NONE)));
        }
        for (int j = 0; j < absorbed.size(); j++) {
            List<Grouping> others = new ArrayList<>(full.design().structure().absorbed());
            others.remove(j);
            all.add(new Reduction(
                    "absorbed" + (j + 1), absorbed.get(j).label(), Optional.empty(), absorbing(full, others, effects)));
        }
        if (!absorbed.isEmpty() && all.size() > 1) {
            all.add(new Reduction(
                    "all",
                    Text.of("test.fixed-effects.all"),
                    Optional.empty(),
                    absorbing(full, List.of(), EffectSpec.NONE)));
        }
        return all;
    }

    private static Regression absorbing(Fit full, List<Grouping> sets, EffectSpec effects) {
        RowStructure own = full.design().structure();
        return new Regression(
                full.design().with(new RowStructure(sets, own.clusters(), own.weights(), own.autocorrelation())),
                effects,
                full.regression().gls());
    }
}
