package org.poolbench.estimate.longrun;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Shorthands;
import org.poolbench.estimate.form.Form;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.message.Question;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;

/** What the long-run estimators share. Each has an intercept for every unit, and may have period effects. */
interface LongRunMethod extends Estimator {
    /** Whether the long-run slopes are the mean of the units' own. */
    boolean averages(ModelSpec spec);

    @Override
    default Set<Trait> traits() {
        return Set.of(Trait.LONG_RUN);
    }

    @Override
    default Allowed allowed() {
        return Allowed.NOTHING
                .withEffects("estimate.long-run.effects", EffectSpec.UNIT_FIXED, EffectSpec.BOTH_FIXED)
                .withCovariances(
                        "estimate.long-run.covariances",
                        CovarianceKind.ORDINARY,
                        CovarianceKind.UNIT_CLUSTER,
                        CovarianceKind.SERIES_CLUSTER,
                        CovarianceKind.DRISCOLL_KRAAY,
                        CovarianceKind.BOOTSTRAP);
    }

    @Override
    default Optional<Text> objection(ModelSpec spec) {
        Terms terms = spec.terms();
        if (terms.slopes().isEmpty()) {
            return Optional.of(Text.of("estimate.no-regressors"));
        }
        if (terms.hasLagOfDependent()) {
            return Optional.of(Text.of("estimate.long-run.no-lag"));
        }
        if (terms.slopes().stream().anyMatch(Dummies::isExpand)) {
            return Optional.of(Text.of("estimate.long-run.no-dummies"));
        }
        return Optional.of(Text.of("estimate.long-run.mean-with-dk"))
                .filter(reason -> averages(spec) && spec.errors().kind() == CovarianceKind.DRISCOLL_KRAAY);
    }

    @Override
    default Terms inFormula(ModelSpec spec) {
        List<Term> slopes = spec.terms().slopes();
        return new Terms(
                        spec.terms().dependent(),
                        averages(spec) ? List.of() : slopes,
                        averages(spec) ? slopes : List.of(),
                        List.of())
                .withConstant();
    }

    @Override
    default List<Text> corrections(ModelSpec spec) {
        return spec.errors().kind() == CovarianceKind.DRISCOLL_KRAAY
                ? List.of(Text.of("estimate.long-run.plus-clustered"))
                : List.of();
    }

    @Override
    default Text inComparisons(ModelSpec spec) {
        return brief(spec);
    }

    @Override
    default Form form() {
        return new LongRunForm();
    }

    @Override
    default Shorthands shorthands() {
        return new LongRunForm();
    }

    @Override
    default Question question() {
        return Question.LONG_RUN;
    }

    static Remedy cointegrationTest(ModelSpec spec) {
        return new Remedy(
                Text.of("coint.run"),
                "coint "
                        + Term.write(Stream.concat(
                                        Stream.of(spec.terms().dependent()),
                                        spec.terms().slopes().stream()
                                                .filter(term ->
                                                        !term.seriesNames().isEmpty()))
                                .toList()));
    }
}
