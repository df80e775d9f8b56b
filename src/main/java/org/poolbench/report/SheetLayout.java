package org.poolbench.report;

import org.poolbench.message.Choice;

/** How the data is laid out in a sheet. */
public enum SheetLayout implements Choice {
    BY_UNIT("unit", "data.by-unit"),
    BY_DATE("date", "data.by-date"),
    GRID("grid", "data.grid"),
    WIDE("wide", "data.wide");

    private final Wording wording;

    SheetLayout(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
