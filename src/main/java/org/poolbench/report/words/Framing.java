package org.poolbench.report.words;

import java.util.List;
import java.util.Optional;
import org.poolbench.design.UnitMeans;
import org.poolbench.estimate.Identifying;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.Section;

/** What an equation's slopes are slopes of, and which comparison they rest on. It goes by the method's traits. */
record Framing(Estimate estimate, TermNames names) {
    private ModelSpec spec() {
        return estimate.spec();
    }

    private boolean is(Trait trait) {
        return spec().method().is(trait);
    }

    private Quantity dependent() {
        return Quantity.of(spec().terms().dependent().expr(), names);
    }

    /** Such as "the odds that y equals 1", or "that unemp > 7". */
    private Quantity event(String key, Quantity.Measure measure) {
        Quantity y = Quantity.ofSwitch(spec().terms().dependent().expr(), names);
        return new Quantity(
                Text.of(
                        key,
                        Text.of(
                                y.measure() == Quantity.Measure.CONDITION
                                        ? "words.reading.condition"
                                        : "words.reading.equals-one",
                                y.name())),
                measure);
    }

    private Quantity named(String key, Quantity.Measure measure) {
        return new Quantity(
                Text.of(key, names.inProse(spec().terms().dependent().key())), measure);
    }

    /** What x′b stands for. */
    Quantity ofIndex() {
        if (is(Trait.LOG_LINEAR)) {
            return named("words.reading.expected", Quantity.Measure.LOG);
        }
        if (is(Trait.CENSORED)) {
            return dependent().inside("words.reading.uncensored");
        }
        if (is(Trait.LATENT)) {
            return spec().effects().unit() == EffectKind.FIXED
                    ? event("words.reading.odds", Quantity.Measure.LOG)
                    : named("words.reading.latent", Quantity.Measure.UNITS);
        }
        if (is(Trait.QUANTILE)) {
            double quantile = estimate.statistics().get(FitMeasure.QUANTILE);
            return quantile == 0.5
                    ? dependent().inside("words.reading.median")
                    : dependent().inside("words.reading.quantile", Decimals.shortest(quantile));
        }
        return isBinary() ? ofMean() : dependent();
    }

    /** What a marginal effect is an effect on. */
    Quantity ofMean() {
        return is(Trait.CENSORED)
                ? dependent().inside("words.reading.expected")
                : event("words.reading.probability", Quantity.Measure.SHARE);
    }

    private boolean isBinary() {
        return Attempt.of(() -> Quantity.isDummy(estimate.observations()
                        .pick(new Evaluator(names.panel())
                                .numbers(spec().terms().dependent().expr())
                                .values())))
                .result()
                .orElse(false);
    }

    /** The one that the estimator has listed for a coefficient. */
    Optional<Coefficient> marginalEffect(String key) {
        return estimate.table("marginalEffects").flatMap(table -> table.find(key));
    }

    /** The words that open a sentence about these coefficients. */
    Text opening(List<String> keys) {
        Optional<Text> comparison = comparison(keys);
        boolean others = estimate.coefficients().rows().stream()
                .anyMatch(row -> row.role() != Coefficient.Role.CONSTANT
                        && row.role() != Coefficient.Role.AUTOREGRESSIVE
                        && keys.stream()
                                .noneMatch(key ->
                                        row.key().equals(key) || row.key().startsWith(key + "[")));
        if (is(Trait.LONG_RUN)) {
            comparison = comparison.map(words -> Text.of("words.reading.within-long-run", words));
        }
        return comparison
                .map(words -> Text.of(others ? "words.reading.opening-both" : "words.reading.opening", words))
                .orElse(Text.of(others ? "words.reading.opening-others" : "words.reading.opening-plain"));
    }

    /** Random effects, and instruments in levels, draw on differences between units too. */
    private Optional<Text> comparison(List<String> keys) {
        if (is(Trait.UNIT_MEANS)) {
            return Optional.of(Text.of("words.reading.between", names.plural(Dimension.UNIT)));
        }
        boolean averaged = is(Trait.LONG_RUN)
                && !spec().method().inFormula(spec()).byUnit().isEmpty();
        boolean within = !averaged
                && !is(Trait.IMPLIES_UNIT_EFFECTS)
                && (isFixed(Dimension.UNIT)
                        || is(Trait.DIFFERENCED)
                        || keys.stream()
                                .allMatch(key -> estimate.coefficients()
                                        .find(UnitMeans.keyFor(key))
                                        .isPresent()));
        if (within) {
            return Optional.of(Text.of("words.reading.within", names.indefinite(Dimension.UNIT)));
        }
        if (!estimate.sections(Section.Place.BY_UNIT).isEmpty()) {
            return Optional.of(Text.of("words.reading.within-average", names.singular(Dimension.UNIT)));
        }
        return Optional.of(Text.of("words.reading.same-period", names.singular(Dimension.PERIOD)))
                .filter(any -> isFixed(Dimension.PERIOD) && !is(Trait.IMPLIES_UNIT_EFFECTS));
    }

    private boolean isFixed(Dimension dimension) {
        PanelIndex index = names.panel().index();
        Term column = Term.parse(dimension == Dimension.UNIT ? "@crossid" : "@trend");
        String name = dimension == Dimension.UNIT ? index.unitName() : index.periodName();
        return spec().effects().of(dimension) == EffectKind.FIXED
                || spec().roles().absorbed().stream()
                        .anyMatch(factor -> factor.parts().size() == 1
                                && (factor.parts().get(0).isSameAs(column)
                                        || factor.parts().get(0).key().equalsIgnoreCase(name)));
    }

    /** What must be assumed to read these coefficients as effects; empty if the design does not allow that. */
    Optional<Text> assumption(List<String> keys) {
        return spec().method() instanceof Identifying design
                        && keys.stream()
                                .allMatch(
                                        key -> design.assumption(estimate, key).isPresent())
                ? design.assumption(estimate, keys.get(0))
                : Optional.empty();
    }

    Optional<Text> doubt(List<String> keys) {
        return spec().method() instanceof Identifying design
                ? keys.stream()
                        .flatMap(key -> design.doubt(estimate, key).stream())
                        .findFirst()
                : Optional.empty();
    }
}
