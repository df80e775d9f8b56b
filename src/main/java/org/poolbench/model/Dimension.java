package org.poolbench.model;

import org.poolbench.message.Text;

/** One of the two directions of a panel. */
public enum Dimension {
    UNIT,
    PERIOD;

    public Dimension other() {
        return this == UNIT ? PERIOD : UNIT;
    }

    /** The word in JSON keys. */
    public String key() {
        return this == UNIT ? "crossSection" : "period";
    }

    public Text singular() {
        return Text.of(this == UNIT ? "model.unit" : "model.period");
    }

    public Text plural() {
        return Text.of(this == UNIT ? "model.units" : "model.periods");
    }

    public Text title() {
        return Text.of(this == UNIT ? "model.unit-title" : "model.period-title");
    }
}
