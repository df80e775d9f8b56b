package org.poolbench.importing;

import org.poolbench.message.Choice;

/** The mark before the fraction of a number. */
public enum DecimalMark implements Choice {
    POINT("point", "import.decimal-point"),
    COMMA("comma", "import.decimal-comma");

    private final Wording wording;

    DecimalMark(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
