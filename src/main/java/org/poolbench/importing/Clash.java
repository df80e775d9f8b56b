package org.poolbench.importing;

import org.poolbench.message.Choice;

/** What to do where two sources give one series different values for a unit and period. */
public enum Clash implements Choice {
    KEEP("keep", "import.combine.clash-keep"),
    REPLACE("replace", "import.combine.clash-replace"),
    SEPARATE("separate", "import.combine.clash-separate");

    private final Wording wording;

    Clash(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
