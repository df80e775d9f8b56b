package org.poolbench.model;

import java.util.List;
import java.util.stream.Stream;

/** The effects of a model in both dimensions. */
public record EffectSpec(EffectKind unit, EffectKind period) {
    public static final EffectSpec NONE = new EffectSpec(EffectKind.NONE, EffectKind.NONE);
    public static final EffectSpec UNIT_FIXED = new EffectSpec(EffectKind.FIXED, EffectKind.NONE);
    public static final EffectSpec UNIT_RANDOM = new EffectSpec(EffectKind.RANDOM, EffectKind.NONE);
    public static final EffectSpec PERIOD_FIXED = new EffectSpec(EffectKind.NONE, EffectKind.FIXED);
    public static final EffectSpec BOTH_FIXED = new EffectSpec(EffectKind.FIXED, EffectKind.FIXED);

    public EffectKind of(Dimension dimension) {
        return dimension == Dimension.UNIT ? unit : period;
    }

    public EffectSpec with(Dimension dimension, EffectKind effect) {
        return dimension == Dimension.UNIT ? new EffectSpec(effect, period) : new EffectSpec(unit, effect);
    }

    public boolean has(EffectKind effect) {
        return unit == effect || period == effect;
    }

    public boolean any() {
        return !equals(NONE);
    }

    public List<Dimension> dimensions(EffectKind effect) {
        return Stream.of(Dimension.values())
                .filter(dimension -> of(dimension) == effect)
                .toList();
    }

    public EffectSpec replacing(EffectKind from, EffectKind to) {
        return new EffectSpec(unit == from ? to : unit, period == from ? to : period);
    }
}
