package org.poolbench.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.TestStatistic;

/** Hausman's test, in its classic and auxiliary forms. */
public final class Hausman {
    /** Starts the key of an added regressor; no term can start so. */
    private static final String ADDED = "~";

    private Hausman() {}

    /** Random against fixed effects. The classic form is invalid with robust errors, which get the auxiliary one. */
    static Finding ofEffects(Subject subject, boolean auxiliary) {
        EffectSpec own = subject.spec().effects();
        EffectSpec effects = own.has(EffectKind.RANDOM)
                ? own
                : own.with(
                        own.unit() == EffectKind.NONE && own.any() ? Dimension.PERIOD : Dimension.UNIT,
                        EffectKind.RANDOM);
        ModelSpec spec = subject.plainSpec(effects);
        Design design = subject.design(spec.terms());
        Map<String, List<Dimension>> tested = new LinkedHashMap<>();
        effects.dimensions(EffectKind.RANDOM).forEach(dimension -> tested.put(dimension.key(), List.of(dimension)));
        if (tested.size() == 2) {
            tested.put("both", effects.dimensions(EffectKind.RANDOM));
        }
        boolean robust = spec.errors().isRobust();
        Finding finding = auxiliary || robust ? auxiliary(design, spec, tested) : classic(design, spec, tested);
        return finding.with(robust && !auxiliary ? List.of(Note.information("test.hausman-robust")) : List.of())
                .with(subject.simplification(true));
    }

    private static Finding classic(Design design, ModelSpec spec, Map<String, List<Dimension>> tested) {
        Estimate random = LinearResult.of(design, spec, List.of());
        List<Contrast> contrasts = new ArrayList<>();
        List<Diagnostic> rows = new ArrayList<>();
        tested.forEach((key, dimensions) -> {
            EffectSpec fixed = dimensions.size() == 2
                    ? EffectSpec.BOTH_FIXED
                    : spec.effects().with(dimensions.get(0), EffectKind.FIXED);
            contrasts.add(Contrast.of(
                    LinearResult.of(design, spec.with(fixed), List.of()).coefficients(), random.coefficients()));
            rows.add(row(key, dimensions, contrasts.get(rows.size()).statistic()));
        });
        Contrast first = contrasts.get(0);
        return first.qualify(finding("test.name-hausman", rows), "test.hausman-negative")
                .with(first.detail(Text.of("report.effects-fixed"), Text.of("report.effects-random")))
                .with(random.notes().stream()
                        .filter(note -> note.code() == Note.Code.NEGATIVE_VARIANCE)
                        .toList());
    }

    /** Adds the deviations from each level's mean to the GLS regression, and tests them. */
    private static Finding auxiliary(Design design, ModelSpec spec, Map<String, List<Dimension>> tested) {
        Fit random = Fit.of(design, spec);
        List<Diagnostic> rows = new ArrayList<>();
        tested.forEach((key, dimensions) -> {
            List<Regressor> deviations = dimensions.stream()
                    .map(design.observations()::by)
                    .flatMap(groups -> design.slopes().stream()
                            .filter(slope -> groups.variesWithin(slope.values()))
                            .map(slope -> new Regressor(ADDED + slope.key(), "", groups.demean(slope.values()))))
                    .toList();
            if (deviations.isEmpty()) {
                throw UserError.of("test.no-shared-slopes");
            }
            rows.add(row(
                    key,
                    dimensions,
                    Nested.wald(
                            random.refit(design.plus(deviations), spec.effects()),
                            spec.errors(),
                            regressor -> regressor.key().startsWith(ADDED))));
        });
        Finding finding = finding("test.name-hausman-auxiliary", rows)
                .with(new CovarianceRule(random.regression(), spec.errors(), 1).notes());
        return finding.has(Note.Code.FEW_CLUSTERS) ? finding.undecided(Text.of("test.hausman-few-clusters")) : finding;
    }

    private static Diagnostic row(String key, List<Dimension> dimensions, TestStatistic statistic) {
        return new Diagnostic(
                key,
                Text.of(
                        "test.of",
                        "Hausman",
                        dimensions.size() == 2
                                ? Text.of("test.both")
                                : dimensions.get(0).title()),
                statistic);
    }

    private static Finding finding(String titleKey, List<Diagnostic> rows) {
        return Finding.of(
                titleKey,
                Text.of("test.hausman-null"),
                rows,
                Finding.Advice.of("test.hausman-rejected", "test.hausman-kept"));
    }

    /** Any two equations: the first consistent in any case, and the second efficient under the null hypothesis. */
    public static Finding between(String firstName, Subject first, String secondName, Subject second) {
        if (!first.spec()
                .fittedTerms()
                .dependent()
                .isSameAs(second.spec().fittedTerms().dependent())) {
            throw UserError.of("test.other-dependent", firstName, secondName);
        }
        ErrorSpec errors = second.spec().errors().isRobust()
                ? second.spec().errors()
                : first.spec().errors();
        if (errors.isRobust() && areFixedAndRandom(first.spec(), second.spec())) {
            Finding auxiliary = ofEffects(second.withErrors(errors), false);
            Diagnostic row = new Diagnostic(
                    "hausman",
                    auxiliary.rows().get(0).name(),
                    auxiliary.rows().get(0).statistic());
            return new Finding(
                    auxiliary.title(),
                    auxiliary.nullHypothesis(),
                    List.of(row),
                    auxiliary.decisive().map(same -> row),
                    auxiliary.advice(),
                    Optional.empty(),
                    auxiliary.notes());
        }
        Contrast contrast =
                Contrast.of(first.estimate().coefficients(), second.estimate().coefficients());
        Finding finding = Finding.of(
                "test.name-hausman",
                Text.of("test.pair-null", firstName, secondName),
                List.of(new Diagnostic("hausman", Text.literal("Hausman"), contrast.statistic())),
                new Finding.Advice(
                        Text.of("test.pair-rejected", firstName, secondName), Text.of("test.pair-kept", secondName)));
        finding = contrast.qualify(finding, "test.pair-negative")
                .with(contrast.detail(Text.literal(firstName), Text.literal(secondName)));
        if (!Arrays.equals(first.observations().rows(), second.observations().rows())) {
            finding = finding.with(List.of(Note.of(Note.Code.UNRELIABLE, "test.other-rows")));
        }
        return errors.isRobust() ? finding.undecided(Text.of("test.pair-robust")) : finding;
    }

    private static boolean areFixedAndRandom(ModelSpec first, ModelSpec second) {
        return first.method().is(Trait.LEAST_SQUARES)
                && second.method().is(Trait.LEAST_SQUARES)
                && !first.gls().isWeighted()
                && second.effects().has(EffectKind.RANDOM)
                && first.effects().equals(second.effects().replacing(EffectKind.RANDOM, EffectKind.FIXED));
    }
}
