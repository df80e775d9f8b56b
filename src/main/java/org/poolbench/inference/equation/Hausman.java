package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Variant;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.TestStatistic;

/**
 * Random against fixed effects. The classic form is d′(V₁ − V₂)⁻d for the difference d of their slopes. The auxiliary
 * form adds the within deviations to the GLS regression and tests them; it alone is valid with robust errors.
 *
 * <p>Hausman (1978), <i>Econometrica</i> 46; Arellano (1993), <i>Journal of Econometrics</i> 59.
 */
public enum Hausman implements EquationTest {
    CLASSIC,
    AUXILIARY,
    /** Stata's {@code sigmamore}: the classic form with one error variance in both covariances, so never negative. */
    ONE_VARIANCE;

    /** Starts the key of an added regressor; no term can start so. */
    private static final String ADDED = "~";

    @Override
    public String verb() {
        return "ranhaus";
    }

    @Override
    public Group group() {
        return Group.EFFECTS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(
                Requirement.LEAST_SQUARES, Requirement.SLOPES, Requirement.SEVERAL_UNITS, Requirement.periods(2));
    }

    @Override
    public Text label() {
        return Text.of(labelKey());
    }

    private String labelKey() {
        return switch (this) {
            case CLASSIC -> "test.name-hausman";
            case AUXILIARY -> "test.hausman.label-auxiliary";
            case ONE_VARIANCE -> "test.hausman.label-one-variance";
        };
    }

    @Override
    public Text shortName() {
        return switch (this) {
            case CLASSIC -> label();
            case AUXILIARY -> Text.of("test.hausman.short-auxiliary");
            case ONE_VARIANCE -> Text.of("test.hausman.short-one-variance");
        };
    }

    @Override
    public Text claim() {
        return Text.of("test.hausman.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.hausman.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Hausman", 1978), new Citation("Arellano", 1993));
    }

    @Override
    public Optional<Variant> variant() {
        return switch (this) {
            case CLASSIC -> Optional.empty();
            case AUXILIARY -> Optional.of(Variant.flag("aux", "test.hausman.name-auxiliary"));
            case ONE_VARIANCE -> Optional.of(Variant.flag("sigmamore", "test.hausman.name-one-variance"));
        };
    }

    @Override
    public List<Alternative> alternatives(Finding finding) {
        List<Alternative> offered = new ArrayList<>();
        if (finding.has(Note.Code.HAUSMAN_NOT_POSITIVE_DEFINITE)) {
            offered.add(new Alternative(Text.of("test.hausman.run-auxiliary"), AUXILIARY));
            if (this == CLASSIC) {
                offered.add(new Alternative(Text.of("test.hausman.run-one-variance"), ONE_VARIANCE));
            }
        }
        return offered;
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        boolean auxiliary = this == AUXILIARY;
        EffectSpec own = subject.spec().effects();
        EffectSpec effects = own.has(EffectKind.RANDOM)
                ? own
                : own.with(
                        own.unit() == EffectKind.NONE && own.any() ? Dimension.PERIOD : Dimension.UNIT,
                        EffectKind.RANDOM);
        ModelSpec spec = subject.plainSpec(effects);
        Design design = subject.design(spec.terms());
        for (Dimension dimension : effects.dimensions(EffectKind.RANDOM)) {
            if (design.structure().absorbed().stream()
                    .anyMatch(set -> set.isNestedIn(design.observations().by(dimension)))) {
                throw UserError.of("test.hausman.absorbed", dimension.singular());
            }
        }
        Map<String, List<Dimension>> tested = new LinkedHashMap<>();
        effects.dimensions(EffectKind.RANDOM).forEach(dimension -> tested.put(dimension.key(), List.of(dimension)));
        if (tested.size() == 2) {
            tested.put("both", effects.dimensions(EffectKind.RANDOM));
        }
        boolean robust = spec.errors().isRobust();
        Finding finding = auxiliary || robust ? auxiliary(design, spec, tested) : classic(design, spec, tested);
        return finding.with(robust && !auxiliary ? List.of(Note.information("test.hausman.robust")) : List.of())
                .with(subject.simplification(Subject.Kept.PERIOD_EFFECTS, Subject.Kept.ABSORBED))
                .with(subject.withoutBootstrap());
    }

    private Finding classic(Design design, ModelSpec spec, Map<String, List<Dimension>> tested) {
        Estimate random = LinearResult.of(design, spec, List.of());
        List<Contrast> contrasts = new ArrayList<>();
        List<Diagnostic> rows = new ArrayList<>();
        tested.forEach((key, dimensions) -> {
            EffectSpec fixed = dimensions.size() == 2
                    ? EffectSpec.BOTH_FIXED
                    : spec.effects().with(dimensions.get(0), EffectKind.FIXED);
            CoefficientTable within =
                    LinearResult.of(design, spec.with(fixed), List.of()).coefficients();
            contrasts.add(
                    this == CLASSIC
                            ? Contrast.of(within, random.coefficients())
                            : Contrast.withOneVariance(
                                    within,
                                    Fit.of(design, spec.with(fixed)).regression(),
                                    random.coefficients(),
                                    Fit.of(design, spec).regression()));
            rows.add(row(key, dimensions, contrasts.get(rows.size()).statistic()));
        });
        Contrast first = contrasts.get(0);
        return first.qualify(finding(labelKey(), rows), "test.hausman.negative")
                .notingIf(this == ONE_VARIANCE, Note.information("test.hausman.one-variance"))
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
                throw UserError.of("test.hausman.no-shared-slopes");
            }
            rows.add(row(
                    key,
                    dimensions,
                    Nested.wald(
                            random.refit(design.plus(deviations), spec.effects()),
                            spec.errors(),
                            regressor -> regressor.key().startsWith(ADDED))));
        });
        Finding finding = finding("test.hausman.label-auxiliary", rows)
                .with(new CovarianceRule(random.regression(), spec.errors(), 1).notes());
        return finding.has(Note.Code.FEW_CLUSTERS) ? finding.undecided(Text.of("test.hausman.few-clusters")) : finding;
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
                Text.of("test.hausman.null"),
                rows,
                Finding.Advice.of("test.hausman.rejected", "test.hausman.kept"));
    }
}
