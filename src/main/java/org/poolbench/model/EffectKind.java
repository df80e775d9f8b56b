package org.poolbench.model;

import org.poolbench.message.Choice;

/** How the intercept differs along one dimension of the panel. */
public enum EffectKind implements Choice {
    NONE("n", "model.effect-none"),
    FIXED("f", "model.effect-fixed"),
    RANDOM("r", "model.effect-random");

    private final Wording wording;

    EffectKind(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
