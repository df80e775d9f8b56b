package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.poolbench.design.Clusters;
import org.poolbench.design.Design;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.BetweenEvidence;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.TestStatistic;

/** An equation's terms with random effects, and the comparisons with fixed effects that the forms of Hausman's test make. */
final class RandomAgainstFixed {
    /** Starts the key of an added regressor; no term can start so. */
    private static final String ADDED = "~";

    private final Subject subject;
    private final ModelSpec spec;
    private final Design design;
    private final Map<String, List<Dimension>> tested = new LinkedHashMap<>();

    RandomAgainstFixed(Subject subject) {
        EffectSpec own = subject.spec().effects();
        EffectSpec effects = own.has(EffectKind.RANDOM)
                ? own
                : own.with(
                        own.unit() == EffectKind.NONE && own.any() ? Dimension.PERIOD : Dimension.UNIT,
                        EffectKind.RANDOM);
        this.subject = subject;
        this.spec = subject.plainSpec(effects);
        this.design = subject.design(spec.terms());
        for (Dimension dimension : effects.dimensions(EffectKind.RANDOM)) {
            if (design.structure().absorbed().stream()
                    .anyMatch(set -> set.isNestedIn(design.observations().by(dimension)))) {
                throw UserError.of("test.hausman.absorbed", dimension.singular());
            }
            tested.put(dimension.key(), List.of(dimension));
        }
        if (tested.size() == 2) {
            tested.put("both", effects.dimensions(EffectKind.RANDOM));
        }
    }

    ModelSpec spec() {
        return spec;
    }

    private ModelSpec fixed(List<Dimension> dimensions) {
        return spec.with(
                dimensions.size() == 2
                        ? EffectSpec.BOTH_FIXED
                        : spec.effects().with(dimensions.get(0), EffectKind.FIXED));
    }

    Finding classic() {
        Estimate random = LinearResult.of(design, spec, List.of());
        Finding finding = contrasted(
                "test.name-hausman",
                random.notes(),
                fixed -> Contrast.of(LinearResult.of(design, fixed, List.of()).coefficients(), random.coefficients()));
        return finding.with(thinEvidence(finding));
    }

    Finding withOneVariance() {
        Fit random = Fit.of(design, spec);
        return contrasted(
                        "test.hausman.label-one-variance",
                        random.notes(),
                        fixed -> Contrast.withOneVariance(Fit.of(design, fixed).regression(), random.regression()))
                .with(List.of(Note.information("test.hausman.one-variance")));
    }

    /** The first statistic of {@link #withOneVariance()}, for another dependent variable. */
    TestStatistic withOneVariance(double[] y) {
        Design other = design.withDependent(y);
        return Contrast.withOneVariance(
                        Fit.of(other, fixed(tested.values().iterator().next())).regression(),
                        Fit.of(other, spec).regression())
                .statistic();
    }

    private Finding contrasted(String titleKey, List<Note> ofRandom, Function<ModelSpec, Contrast> against) {
        List<Contrast> contrasts = new ArrayList<>();
        List<Diagnostic> rows = new ArrayList<>();
        tested.forEach((key, dimensions) -> {
            contrasts.add(against.apply(fixed(dimensions)));
            rows.add(row(key, dimensions, contrasts.get(rows.size()).statistic()));
        });
        Contrast first = contrasts.get(0);
        return offeringOtherForms(first.qualify(finding(titleKey, rows), "test.hausman.negative"))
                .with(first.detail(Text.of("report.effects-fixed"), Text.of("report.effects-random")))
                .with(ofRandom.stream()
                        .filter(note -> note.code() == Note.Code.NEGATIVE_VARIANCE)
                        .toList());
    }

    /** Adds the deviations from each level's mean to the GLS regression, and tests them. */
    Finding auxiliary() {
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
        return finding.has(Note.Code.FEW_CLUSTERS)
                ? finding.undecided(
                        Text.of("test.hausman.few-clusters"),
                        CommonRevision.ORDINARY_ERRORS.remedy(),
                        CommonRevision.FIXED_EFFECTS.remedy())
                : finding.with(thinEvidence(finding));
    }

    /** For the forms that robust errors rule out. */
    Finding auxiliaryInstead() {
        return auxiliary().with(List.of(Note.information("test.hausman.robust")));
    }

    /** A warning if the χ² of the first row rejects over 10% of true null hypotheses. */
    List<Note> thinEvidence(Finding finding) {
        TestStatistic statistic = finding.rows().get(0).statistic();
        return Clusters.of(spec.errors(), design.observations(), design.structure()).stream()
                .filter(clusters -> BetweenEvidence.isTooThin(clusters, (int) statistic.df()))
                .findFirst()
                .map(clusters -> List.of(thin(clusters.count(), clusters.name(), statistic)))
                .orElseGet(() -> thinEvidence(design.observations(), spec.effects(), statistic));
    }

    static List<Note> thinEvidence(Observations observations, EffectSpec effects, TestStatistic statistic) {
        Dimension dimension = effects.dimensions(EffectKind.RANDOM).get(0);
        int groups = observations.by(dimension).count();
        return BetweenEvidence.isTooThin(groups, (int) statistic.df())
                ? List.of(thin(groups, dimension.plural(), statistic))
                : List.of();
    }

    private static Note thin(int count, Text name, TestStatistic statistic) {
        return Note.of(Note.Code.UNRELIABLE, "test.hausman.thin", count, name, (int) statistic.df());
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

    private Finding finding(String titleKey, List<Diagnostic> rows) {
        return Finding.of(
                        titleKey,
                        Text.of("test.hausman.null"),
                        rows,
                        Finding.Advice.of("test.hausman.rejected", "test.hausman.kept")
                                .ifRejectedOffer(CommonRevision.FIXED_EFFECTS.remedy())
                                .otherwiseOffer(CommonRevision.RANDOM_EFFECTS.remedy()))
                .with(subject.simplification(Subject.Kept.PERIOD_EFFECTS, Subject.Kept.ABSORBED))
                .with(subject.withoutBootstrap());
    }

    /** Where the difference of the covariances is at fault, the note offers the forms that are not the one just run. */
    private static Finding offeringOtherForms(Finding finding) {
        Remedy auxiliary = new Remedy(Text.of("test.hausman.run-auxiliary"), Hausman.AUXILIARY.command());
        Remedy oneVariance = new Remedy(Text.of("test.hausman.run-one-variance"), new HausmanOneVariance().command());
        List<Remedy> others =
                finding.title().equals(Hausman.CLASSIC.label()) ? List.of(auxiliary, oneVariance) : List.of(auxiliary);
        return finding.offeringAt(Note.Code.HAUSMAN_NOT_POSITIVE_DEFINITE, others);
    }
}
