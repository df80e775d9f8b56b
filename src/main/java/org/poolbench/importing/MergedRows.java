package org.poolbench.importing;

import org.poolbench.message.Choice;

/** The rows that a merge gives. */
public enum MergedRows implements Choice {
    OPEN("open", "import.combine.rows-open"),
    ALL("all", "import.combine.rows-all");

    private final Wording wording;

    MergedRows(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
