package org.poolbench.message;

import java.util.Locale;

/** Spells an enum constant as a key. */
public final class Keys {
    private Keys() {}

    /** SE_REGRESSION becomes seRegression, as in JSON. */
    public static String camel(Enum<?> constant) {
        StringBuilder key = new StringBuilder();
        boolean wordStarts = false;
        for (char c : constant.name().toCharArray()) {
            if (c != '_') {
                key.append(wordStarts ? c : Character.toLowerCase(c));
            }
            wordStarts = c == '_';
        }
        return key.toString();
    }

    /** SE_REGRESSION becomes se-regression, as in message keys and note codes. */
    public static String dashed(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
