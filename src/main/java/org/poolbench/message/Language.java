package org.poolbench.message;

import java.util.Locale;

/** A language that Poolbench speaks. */
public enum Language {
    ENGLISH(Locale.ENGLISH, "");

    private final Locale locale;
    private final String fileSuffix;

    Language(Locale locale, String fileSuffix) {
        this.locale = locale;
        this.fileSuffix = fileSuffix;
    }

    public Locale locale() {
        return locale;
    }

    /** What the name of a resource in this language has before its extension. */
    public String fileSuffix() {
        return fileSuffix;
    }
}
