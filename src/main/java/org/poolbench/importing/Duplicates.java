package org.poolbench.importing;

import org.poolbench.message.Choice;

/** What to keep where a unit and period occur more than once. */
public enum Duplicates implements Choice {
    FIRST("first", "import.keep-first"),
    LAST("last", "import.keep-last"),
    MEAN("mean", "import.keep-mean");

    private final Wording wording;

    Duplicates(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
