package org.poolbench.message;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A language that Poolbench speaks. Its word is its ISO code. */
public enum Language implements Choice {
    ENGLISH("en", "common.english"),
    JAPANESE("ja", "common.japanese");

    private static final Map<Language, Translator> TRANSLATORS = new ConcurrentHashMap<>();

    private final Wording wording;

    Language(String code, String key) {
        this.wording = new Wording(code, key);
    }

    public static Optional<Language> ofCode(String code) {
        return Arrays.stream(values())
                .filter(language -> language.word().equalsIgnoreCase(code))
                .findFirst();
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public Locale locale() {
        return Locale.forLanguageTag(word());
    }

    public Translator translator() {
        return TRANSLATORS.computeIfAbsent(this, Translator::new);
    }

    /** What the name of a resource in this language has before its extension. */
    public String fileSuffix() {
        return this == ENGLISH ? "" : "_" + word();
    }
}
