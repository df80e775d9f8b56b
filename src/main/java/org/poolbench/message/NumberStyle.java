package org.poolbench.message;

import java.text.NumberFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Rewrites the numbers in a translated text. They arrive formatted as in English, with a point and with commas between thousands.
 *
 * @param chapterSign empty for the window, which keeps the point
 */
record NumberStyle(Language language, Optional<DecimalSign> chapterSign) {
    /** Two letters in a row make a text the user's own, whose numbers stay as they were typed. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

    /** The message that marks a figure as our own. Any other argument may be something that the user typed. */
    static final String FIGURE = "common.figure";

    private DecimalSign sign() {
        return chapterSign.orElse(DecimalSign.POINT);
    }

    boolean isEnglish() {
        return language.betweenThousands(sign()) == ',';
    }

    private String rewritten(String text) {
        return sign().appliedTo(text, language.betweenThousands(sign()));
    }

    /** For text that is wholly Poolbench's own. */
    String ofOwn(String text) {
        return chapterSign.isPresent() ? rewritten(text) : text;
    }

    /** @param key that of the message which the text goes into, if any */
    String ofFigureOrName(String text, String key) {
        return !isEnglish()
                        && (chapterSign.isPresent() || key.equals(FIGURE))
                        && !WORD.matcher(text).find()
                ? rewritten(text)
                : text;
    }

    /** Writes in the numbers that a pattern shows, and leaves those that choose its wording. */
    String withNumbers(String pattern, Object[] arguments) {
        String written = pattern;
        for (int i = 0; i < arguments.length && !isEnglish(); i++) {
            if (arguments[i] instanceof Number number) {
                written = written.replace(
                        "{" + i + "}",
                        rewritten(NumberFormat.getInstance(Locale.US).format(number)));
            }
        }
        return written;
    }

    String separated(String sentence) {
        return sign().separated(sentence);
    }
}
