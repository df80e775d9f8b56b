package org.poolbench.model;

import org.poolbench.message.Choice;

/** Whether the Prais-Winsten transformation removes an AR(1) error, and whose ρ it uses. */
public enum SerialCorrection implements Choice {
    NONE("none", "model.prais-none"),
    COMMON("common", "model.prais-common"),
    BY_UNIT("unit", "model.prais-unit");

    private final Wording wording;

    SerialCorrection(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
