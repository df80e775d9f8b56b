package org.poolbench.estimate;

import java.util.List;
import org.poolbench.message.Citation;
import org.poolbench.result.TestStatistic;

/**
 * How a chapter describes an estimator.
 *
 * @param key a message whose arguments are the citation, and what a unit is called in the singular
 * @param checks the diagnostics of its own that a reader expects
 */
public record Account(String key, List<Citation> sources, List<Check> checks) {
    /**
     * @param key that of the diagnostics, without any term in brackets
     * @param sentence gives the key of a message whose argument is the test's figures
     */
    public record Check(String key, Verdict sentence) {
        public static Check byLevel(String key, String rejectedKey, String otherwiseKey) {
            return new Check(key, (statistic, level) -> statistic.rejectsAt(level) ? rejectedKey : otherwiseKey);
        }
    }

    @FunctionalInterface
    public interface Verdict {
        String keyFor(TestStatistic statistic, double level);
    }

    public static Account of(String key, List<Citation> sources, Check... checks) {
        return new Account(key, sources, List.of(checks));
    }
}
