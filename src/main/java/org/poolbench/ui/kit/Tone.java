package org.poolbench.ui.kit;

import org.poolbench.message.Choice;

/** The colours of the window. */
public enum Tone implements Choice {
    LIGHT("light", "window.light"),
    DARK("dark", "window.dark");

    private final Wording wording;

    Tone(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
