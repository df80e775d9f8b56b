package org.poolbench.estimate;

import java.util.List;
import java.util.stream.Stream;

/** The effects of a model in both dimensions. */
public record Effects(Effect unit, Effect period) {
    public static final Effects NONE = new Effects(Effect.NONE, Effect.NONE);
    public static final Effects UNIT_FIXED = new Effects(Effect.FIXED, Effect.NONE);
    public static final Effects UNIT_RANDOM = new Effects(Effect.RANDOM, Effect.NONE);
    public static final Effects BOTH_FIXED = new Effects(Effect.FIXED, Effect.FIXED);

    public Effect of(Dimension dimension) {
        return dimension == Dimension.UNIT ? unit : period;
    }

    public Effects with(Dimension dimension, Effect effect) {
        return dimension == Dimension.UNIT ? new Effects(effect, period) : new Effects(unit, effect);
    }

    public boolean has(Effect effect) {
        return unit == effect || period == effect;
    }

    public boolean any() {
        return !equals(NONE);
    }

    public List<Dimension> dimensions(Effect effect) {
        return Stream.of(Dimension.values())
                .filter(dimension -> of(dimension) == effect)
                .toList();
    }

    public Effects replacing(Effect from, Effect to) {
        return new Effects(unit == from ? to : unit, period == from ? to : period);
    }
}
