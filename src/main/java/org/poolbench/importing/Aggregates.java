package org.poolbench.importing;

import org.poolbench.message.Choice;

/** What becomes of units that are totals or groups, such as World. */
public enum Aggregates implements Choice {
    KEEP("keep", "import.aggregates-keep"),
    DROP("drop", "import.aggregates-drop");

    private final Wording wording;

    Aggregates(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
