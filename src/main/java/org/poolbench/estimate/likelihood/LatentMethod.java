package org.poolbench.estimate.likelihood;

import java.util.List;
import java.util.Optional;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.LatentMean;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;

/** What logit, probit and tobit have in common as methods: the options that they take, and how their errors are named. */
interface LatentMethod extends Estimator, LatentMean {

    static Allowed allowing(String refusalKey, EffectSpec... effects) {
        return Allowed.NOTHING
                .withEffects(refusalKey, effects)
                .withCovariances(
                        "estimate.sandwich.choices",
                        CovarianceKind.ORDINARY,
                        CovarianceKind.UNIT_CLUSTER,
                        CovarianceKind.SERIES_CLUSTER,
                        CovarianceKind.BOOTSTRAP)
                .withoutAbsorbing("estimate.likelihood.no-absorb")
                .withRowWeights();
    }

    @Override
    default Optional<Text> objection(ModelSpec spec) {
        return spec.roles()
                .weight()
                .filter(weight -> spec.effects().any())
                .map(weight -> Text.of("estimate.likelihood.weights-with-effects"));
    }

    @Override
    default List<Text> errors(ModelSpec spec) {
        return spec.roles().weight().isPresent() && !spec.errors().isRobust()
                ? List.of(Text.of("estimate.likelihood.weighted-errors"))
                : Estimator.super.errors(spec);
    }
}
