package org.poolbench.model;

import org.poolbench.message.Choice;

/** The error structure that feasible GLS corrects for. */
public enum Weighting implements Choice {
    NONE("none", "model.weights-none"),
    UNIT("cxdiag", "model.weights-unit"),
    UNIT_SUR("cxsur", "model.weights-unit-sur"),
    PERIOD("perdiag", "model.weights-period"),
    PERIOD_SUR("persur", "model.weights-period-sur");

    private final Wording wording;

    Weighting(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public boolean isSur() {
        return this == UNIT_SUR || this == PERIOD_SUR;
    }

    /** The dimension whose levels each have their own variance. */
    public Dimension dimension() {
        return this == UNIT || this == UNIT_SUR ? Dimension.UNIT : Dimension.PERIOD;
    }
}
