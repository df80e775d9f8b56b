package org.poolbench.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Trait;
import org.poolbench.panel.Decimals;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.Section;

/** The rows under the coefficients of a table of equations: what each model is, and how it fits. */
record ComparisonFooter(SideBySide table) {
    void addTo(List<List<Value>> rows) {
        if (table.any(estimate -> estimate.spec().method().isNamedInComparisons())) {
            rows.add(table.row(
                    Text.of("report.method"),
                    estimate -> Value.of(estimate.spec().method().inComparisons(estimate.spec()))));
        }
        if (table.any(estimate -> estimate.statistics().isDefined(FitMeasure.QUANTILE))) {
            rows.add(table.row(
                    StatisticRows.label(FitMeasure.QUANTILE),
                    estimate -> estimate.statistics().isDefined(FitMeasure.QUANTILE)
                            ? Value.literal(
                                    Decimals.shortest(estimate.statistics().get(FitMeasure.QUANTILE)))
                            : Value.empty()));
        }
        for (Dimension dimension : Dimension.values()) {
            if (table.any(estimate -> estimate.spec().effects().of(dimension) != EffectKind.NONE)) {
                rows.add(table.row(
                        Text.of(
                                "report.effects-row",
                                labels().map(words -> words.singular(dimension)).orElse(dimension.title())),
                        estimate -> Value.key(
                                switch (estimate.spec().effects().of(dimension)) {
                                    case NONE ->
                                        dimension == Dimension.UNIT
                                                ? withoutUnitEffects(estimate)
                                                : "report.effects-none";
                                    case FIXED -> "report.effects-fixed";
                                    case RANDOM -> "report.effects-random";
                                })));
            }
        }
        addSettings(rows);
        labels().ifPresent(words -> addForReaders(rows, words));
        rows.add(table.row(
                StatisticRows.label(FitMeasure.OBSERVATIONS),
                estimate -> inFooter(estimate.statistics().get(FitMeasure.OBSERVATIONS), 0)));
        rows.add(table.row(
                labels().map(words -> words.plural(Dimension.UNIT))
                        .orElse(StatisticRows.label(FitMeasure.CROSS_SECTIONS)),
                estimate -> inFooter(estimate.statistics().get(FitMeasure.CROSS_SECTIONS), 0)));
        if (table.any(estimate -> estimate.statistics().isDefined(FitMeasure.UNCENSORED))) {
            rows.add(table.row(
                    StatisticRows.label(FitMeasure.UNCENSORED),
                    estimate -> estimate.statistics().isDefined(FitMeasure.UNCENSORED)
                            ? inFooter(estimate.statistics().get(FitMeasure.UNCENSORED), 0)
                            : Value.empty()));
        }
        addFit(rows, FitMeasure.R2, Estimate::comparableR2);
        addFit(rows, FitMeasure.QUANTILE_R2, estimate -> estimate.statistics().get(FitMeasure.QUANTILE_R2));
        addFit(rows, FitMeasure.PSEUDO_R2, estimate -> estimate.statistics().get(FitMeasure.PSEUDO_R2));
        for (String test : table.models().stream()
                .flatMap(model -> model.estimate().spec().method().comparedTests().stream())
                .distinct()
                .toList()) {
            Function<Estimate, Optional<Diagnostic>> find = estimate -> estimate.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.key().equals(test))
                    .findFirst();
            table.models().stream()
                    .flatMap(model -> find.apply(model.estimate()).stream())
                    .findFirst()
                    .ifPresent(first -> rows.add(table.row(
                            Text.of("report.p-of", first.name()),
                            estimate -> find.apply(estimate)
                                    .map(found -> inFooter(found.statistic().p(), 3))
                                    .orElse(Value.empty()))));
        }
        addFit(
                rows,
                FitMeasure.R2_WITHIN,
                estimate -> estimate.spec().effects().unit() == EffectKind.NONE
                        ? Double.NaN
                        : estimate.statistics().get(FitMeasure.R2_WITHIN));
    }

    private Optional<SideBySide.Labels> labels() {
        return table.style().labels();
    }

    /** The sets of coefficients that a thesis does not list, and the clusters. */
    private void addForReaders(List<List<Value>> rows, SideBySide.Labels words) {
        Function<Estimate, Stream<Text>> sets = estimate -> estimate.coefficients().rows().stream()
                .flatMap(row -> SideBySide.setOf(row, estimate).stream()
                        .map(key -> Text.of(
                                row.role() == Coefficient.Role.SPECIFIC
                                        ? "chapter.specific-row"
                                        : "chapter.dummies-row",
                                key.equals("c") ? Text.of("report.constant") : words.term(key))));
        table.models().stream()
                .map(SideBySide.Model::estimate)
                .flatMap(sets)
                .distinct()
                .forEach(set -> rows.add(table.row(
                        set,
                        estimate -> Value.key(
                                sets.apply(estimate).anyMatch(set::equals)
                                        ? "chapter.included"
                                        : "report.effects-none"))));
        if (table.any(estimate -> words.clusters(estimate.spec().errors()).isPresent())) {
            rows.add(table.row(
                    Text.of("chapter.clustered-by"),
                    estimate ->
                            Value.of(words.clusters(estimate.spec().errors()).orElse(Text.of("report.effects-none")))));
        }
    }

    private void addSettings(List<List<Value>> rows) {
        table.models().stream()
                .flatMap(model -> model.estimate().spec().roles().absorbed().stream())
                .distinct()
                .forEach(factor -> rows.add(table.row(
                        Text.of(
                                "report.effects-row",
                                labels().map(words -> words.factor(factor)).orElse(factor.label())),
                        estimate -> Value.key(
                                estimate.spec().roles().absorbed().contains(factor)
                                        ? "report.effects-fixed"
                                        : "report.effects-none"))));
        if (table.any(estimate -> estimate.spec().gls().isWeighted())) {
            rows.add(table.row(
                    Text.of("report.weighting"),
                    estimate -> Value.of(estimate.spec().gls().weighting().label())));
        }
        if (table.any(estimate -> estimate.spec().roles().weight().isPresent())) {
            rows.add(table.row(
                    Text.of("report.row-weight"),
                    estimate -> estimate.spec()
                            .roles()
                            .weight()
                            .map(weight -> Value.of(table.style().term(weight.key())))
                            .orElse(Value.key("report.effects-none"))));
        }
        if (table.any(estimate -> estimate.spec().gls().isPraisWinsten())) {
            rows.add(table.row(
                    Text.of("report.serial-correction"),
                    estimate -> Value.of(estimate.spec().gls().serial().label())));
        }
    }

    /** The key of what a method does about the units' own levels when it has no effects for them. */
    private static String withoutUnitEffects(Estimate estimate) {
        if (estimate.spec().method().is(Trait.DIFFERENCED)) {
            return "report.effects-differenced";
        }
        return estimate.spec().method().is(Trait.ONE_REGRESSION)
                        || estimate.sections(Section.Place.BY_UNIT).isEmpty()
                ? "report.effects-none"
                : "report.effects-separate";
    }

    private void addFit(List<List<Value>> rows, FitMeasure statistic, ToDoubleFunction<Estimate> value) {
        if (table.any(estimate -> !Double.isNaN(value.applyAsDouble(estimate)))) {
            rows.add(table.row(
                    StatisticRows.label(statistic),
                    estimate -> Double.isNaN(value.applyAsDouble(estimate))
                            ? Value.empty()
                            : inFooter(
                                    value.applyAsDouble(estimate),
                                    table.style().decimals().orElse(3))));
        }
    }

    /** Flush right like the words among which it stands, and not at the point of the coefficients. */
    private Value inFooter(double number, int decimals) {
        if (labels().isEmpty()) {
            return new Value.Figure(number, Digits.fixed(decimals), "", "", Optional.of(Alignment.RIGHT));
        }
        return decimals == 0
                ? Value.of(Text.of("chapter.count", Math.round(number)))
                : Value.of(number, Digits.PAPER_FIXED);
    }
}
