package org.poolbench.model;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.poolbench.message.Text;

/** The shared choices that a method takes. Whatever is not named here is refused. */
public record Allowed(Limit<EffectSpec> effects, Limit<CovarianceKind> covariances, boolean weightsAndAr) {
    /** @param refusal the reason given for any other value */
    public record Limit<T>(Set<T> values, Text refusal) {
        Optional<Text> objection(T value) {
            return values.contains(value) ? Optional.empty() : Optional.of(refusal);
        }
    }

    /** No effects, weights or AR(1), and the method's own standard errors. */
    public static final Allowed NOTHING = new Allowed(
            new Limit<>(Set.of(EffectSpec.NONE), Text.of("estimate.takes-no-effects")),
            new Limit<>(Set.of(CovarianceKind.ORDINARY), Text.of("estimate.takes-no-covariance")),
            false);

    public Allowed withEffects(String refusalKey, EffectSpec... taken) {
        return new Allowed(new Limit<>(Set.of(taken), Text.of(refusalKey)), covariances, weightsAndAr);
    }

    public Allowed withAnyEffects() {
        Set<EffectSpec> all = new HashSet<>();
        for (EffectKind unit : EffectKind.values()) {
            for (EffectKind period : EffectKind.values()) {
                all.add(new EffectSpec(unit, period));
            }
        }
        return new Allowed(new Limit<>(all, Text.EMPTY), covariances, weightsAndAr);
    }

    public Allowed withCovariances(String refusalKey, CovarianceKind... taken) {
        return new Allowed(effects, new Limit<>(Set.of(taken), Text.of(refusalKey)), weightsAndAr);
    }

    public Allowed withAnyCovariance() {
        return new Allowed(effects, new Limit<>(Set.of(CovarianceKind.values()), Text.EMPTY), weightsAndAr);
    }

    public Allowed withWeightsAndAr() {
        return new Allowed(effects, covariances, true);
    }

    public boolean anyPeriodEffects() {
        return effects.values().stream().anyMatch(taken -> taken.period() != EffectKind.NONE);
    }
}
