package org.poolbench.result;

import org.poolbench.message.Text;

/**
 * A test statistic with its name.
 *
 * @param key its name in JSON
 */
public record Diagnostic(String key, Text name, TestStatistic statistic) {
    private static final String BOOTSTRAP = "Bootstrap";

    /** The same statistic with a p-value from so many bootstrap samples. */
    public Diagnostic bootstrapped(TestStatistic ranked, int draws) {
        return new Diagnostic(key + BOOTSTRAP, Text.of("test.bootstrap.row", name, draws), ranked);
    }

    public boolean isBootstrapped() {
        return key.endsWith(BOOTSTRAP);
    }

    public static Diagnostic of(String key, String nameKey, TestStatistic statistic) {
        return new Diagnostic(key, Text.of(nameKey), statistic);
    }
}
