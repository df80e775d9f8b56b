package org.poolbench.result;

import org.poolbench.message.Text;

/**
 * A test statistic with its name.
 *
 * @param key its name in JSON
 */
public record Diagnostic(String key, Text name, TestStatistic statistic) {
    public static Diagnostic of(String key, String nameKey, TestStatistic statistic) {
        return new Diagnostic(key, Text.of(nameKey), statistic);
    }
}
