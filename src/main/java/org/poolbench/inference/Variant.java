package org.poolbench.inference;

import org.poolbench.message.Text;
import org.poolbench.option.Options;

/**
 * The option that selects a test among those with the same verb, such as {@code type=white}.
 *
 * @param value empty for a flag
 * @param name a word or two, for a link beside the main test
 */
public record Variant(String word, String value, Text name) {
    public static Variant flag(String word, String nameKey) {
        return new Variant(word, "", Text.of(nameKey));
    }

    public static Variant type(String value, String nameKey) {
        return new Variant("type", value, Text.of(nameKey));
    }

    public boolean isChosenBy(Options options) {
        return value.equalsIgnoreCase(options.written().get(word));
    }

    /** As it stands between a command's brackets. */
    public String text() {
        return value.isEmpty() ? word : word + "=" + value;
    }
}
