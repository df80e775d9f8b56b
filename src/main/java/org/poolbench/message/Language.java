package org.poolbench.message;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A language that Poolbench speaks. Its word is its ISO code. */
public enum Language implements Choice {
    ENGLISH("en", "common.english", DecimalSign.POINT),
    SPANISH("es", "common.spanish", DecimalSign.COMMA),
    INDONESIAN("id", "common.indonesian", DecimalSign.COMMA),
    JAPANESE("ja", "common.japanese", DecimalSign.POINT),
    CHINESE("zh", "common.chinese", DecimalSign.POINT);

    private static final Map<Language, Translator> TRANSLATORS = new ConcurrentHashMap<>();
    private static final char NO_BREAK_SPACE = '\u00A0';

    private final Wording wording;
    private final DecimalSign usualSign;

    Language(String code, String key, DecimalSign usualSign) {
        this.wording = new Wording(code, key);
        this.usualSign = usualSign;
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

    /** That of its theses. The window always has a point, as commands do. */
    public DecimalSign usualSign() {
        return usualSign;
    }

    /** A comma between thousands would be misread wherever it can also be the decimal sign. */
    char betweenThousands(DecimalSign sign) {
        if (sign == DecimalSign.POINT) {
            return usualSign == DecimalSign.POINT ? ',' : NO_BREAK_SPACE;
        }
        return this == INDONESIAN ? '.' : NO_BREAK_SPACE;
    }

    /** What a sentence needs once its parts have been put together. */
    String joinedUp(String sentence) {
        return this == SPANISH ? SpanishJoins.of(sentence) : sentence;
    }

    /** What the name of a resource in this language has before its extension. */
    public String fileSuffix() {
        return this == ENGLISH ? "" : "_" + word();
    }
}
