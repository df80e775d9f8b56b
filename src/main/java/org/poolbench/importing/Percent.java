package org.poolbench.importing;

import org.poolbench.message.Choice;

/** How text such as 12% is read. */
public enum Percent implements Choice {
    FRACTION("fraction", "import.percent-fraction"),
    POINTS("points", "import.percent-points");

    private final Wording wording;

    Percent(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
