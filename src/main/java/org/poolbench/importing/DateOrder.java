package org.poolbench.importing;

import org.poolbench.message.Choice;

/** What comes first in a date such as 01/02/2020. */
public enum DateOrder implements Choice {
    DAY_FIRST("dmy", "import.day-first"),
    MONTH_FIRST("mdy", "import.month-first");

    private final Wording wording;

    DateOrder(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
