package org.poolbench.model;

import org.poolbench.message.Choice;

/** Whose output is matched where programs differ. */
public enum Convention implements Choice {
    EVIEWS("eviews", "model.eviews"),
    STATA("stata", "model.stata");

    private final Wording wording;

    Convention(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
