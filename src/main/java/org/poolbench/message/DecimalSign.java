package org.poolbench.message;

import java.util.regex.Pattern;

/** What stands before the decimals of a number in a chapter. */
public enum DecimalSign implements Choice {
    POINT("point", "common.decimal-point", '.'),
    COMMA("comma", "common.decimal-comma", ',');

    /** As Poolbench formats one. A version such as 0.3.0 is none, and nor are the digits of a name such as PM2.5. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.,])(?:[1-9]\\d{0,2}(?:,\\d{3})+(?:\\.\\d+)?|\\d+\\.\\d+)(?![.,]?\\d)");

    private static final Pattern BETWEEN_FIGURES = Pattern.compile("(?<=F\\(\\d{1,9}),|(?<=\\d),(?=\\hp\\h[<=])");

    private final Wording wording;
    private final char sign;

    DecimalSign(String word, String key, char sign) {
        this.wording = new Wording(word, key);
        this.sign = sign;
    }

    @Override
    public Wording wording() {
        return wording;
    }

    /** Beside decimal commas, the figures of a test are set apart by semicolons. */
    String separated(String sentence) {
        return this == COMMA ? BETWEEN_FIGURES.matcher(sentence).replaceAll(";") : sentence;
    }

    /** The text keeps its length. */
    String appliedTo(String text, char betweenThousands) {
        return NUMBER.matcher(text)
                .replaceAll(number ->
                        number.group().replace(',', '_').replace('.', sign).replace('_', betweenThousands));
    }
}
