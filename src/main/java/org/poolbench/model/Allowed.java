package org.poolbench.model;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.poolbench.message.Text;

/**
 * The shared choices that a method takes. Whatever is not named here is refused.
 *
 * @param noAbsorbing why it takes no {@code absorb}, if it does not
 * @param noRowWeights why it takes no {@code w}, if it does not
 */
public record Allowed(
        Limit<EffectSpec> effects,
        Limit<CovarianceKind> covariances,
        boolean weightsAndAr,
        Optional<Text> noAbsorbing,
        Optional<Text> noRowWeights) {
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
            false,
            Optional.of(Text.of("estimate.rows.takes-no-absorb")),
            Optional.of(Text.of("estimate.rows.takes-no-weight")));

    private Allowed withEffects(Limit<EffectSpec> changed) {
        return new Allowed(changed, covariances, weightsAndAr, noAbsorbing, noRowWeights);
    }

    public Allowed withEffects(String refusalKey, EffectSpec... taken) {
        return withEffects(new Limit<>(Set.of(taken), Text.of(refusalKey)));
    }

    public Allowed withAnyEffects() {
        Set<EffectSpec> all = new HashSet<>();
        for (EffectKind unit : EffectKind.values()) {
            for (EffectKind period : EffectKind.values()) {
                all.add(new EffectSpec(unit, period));
            }
        }
        return withEffects(new Limit<>(all, Text.EMPTY));
    }

    private Allowed withCovariances(Text refusal, CovarianceKind... taken) {
        return new Allowed(effects, new Limit<>(Set.of(taken), refusal), weightsAndAr, noAbsorbing, noRowWeights);
    }

    public Allowed withCovariances(String refusalKey, CovarianceKind... taken) {
        return withCovariances(Text.of(refusalKey), taken);
    }

    public Allowed withAnyCovariance() {
        return withCovariances(Text.EMPTY, CovarianceKind.values());
    }

    public Allowed withWeightsAndAr() {
        return new Allowed(effects, covariances, true, noAbsorbing, noRowWeights);
    }

    public Allowed withAbsorbing() {
        return new Allowed(effects, covariances, weightsAndAr, Optional.empty(), noRowWeights);
    }

    public Allowed withoutAbsorbing(String refusalKey) {
        return new Allowed(effects, covariances, weightsAndAr, Optional.of(Text.of(refusalKey)), noRowWeights);
    }

    public Allowed withRowWeights() {
        return new Allowed(effects, covariances, weightsAndAr, noAbsorbing, Optional.empty());
    }

    public Allowed withoutRowWeights(String refusalKey) {
        return new Allowed(effects, covariances, weightsAndAr, noAbsorbing, Optional.of(Text.of(refusalKey)));
    }

    public boolean anyPeriodEffects() {
        return effects.values().stream().anyMatch(taken -> taken.period() != EffectKind.NONE);
    }
}
