package org.poolbench.inference.post;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.poolbench.estimate.LatentMean;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;

/** What an equation's marginal effects are effects on. */
public enum Scale {
    MEAN,
    PROBABILITY,
    COUNT,
    QUANTILE,
    /** With fixed effects, whose own errors are unknown, only the log of the mean has an exact delta method. */
    LOG_MEAN,
    /** The same holds for the latent variable of a model with an effect or a variance beside its coefficients. */
    LATENT;

    public static Scale of(Estimate estimate) {
        ModelSpec spec = estimate.spec();
        boolean pooled = !spec.effects().any() && !spec.roles().absorbs();
        if (spec.method().is(Trait.LOG_LINEAR)) {
            return pooled ? COUNT : LOG_MEAN;
        }
        if (spec.method().is(Trait.LATENT)) {
            return pooled
                            && !spec.method().is(Trait.CENSORED)
                            && meanOf(estimate).isPresent()
                    ? PROBABILITY
                    : LATENT;
        }
        return spec.method().is(Trait.QUANTILE) ? QUANTILE : MEAN;
    }

    boolean isCurved() {
        return this == PROBABILITY || this == COUNT;
    }

    /** The fit as a function of x′b and the fixed effects, if the method says what it is. */
    static Optional<DoubleUnaryOperator> meanOf(Estimate estimate) {
        Method method = estimate.spec().method();
        if (method.is(Trait.LATENT)) {
            return method instanceof LatentMean latent && estimate.residuals().isPresent()
                    ? Optional.of(latent.mean(estimate))
                    : Optional.empty();
        }
        return Optional.of(method.is(Trait.LOG_LINEAR) ? Math::exp : DoubleUnaryOperator.identity());
    }
}
