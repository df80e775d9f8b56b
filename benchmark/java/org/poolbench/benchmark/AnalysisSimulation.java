package org.poolbench.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.inference.post.AnalysisTrial;

/** Prints how often the verdicts of an equation's analyses reject true and false null hypotheses, as a Markdown table. */
final class AnalysisSimulation {
    private static final int TRUE_NULLS = 1000;
    private static final int FALSE_NULLS = 100;
    private static final int[][] SIZES = {{10, 20}, {30, 5}, {30, 30}};

    private AnalysisSimulation() {}

    /** @param words if there are any, only the trials whose command or model starts with one are run */
    static void print(String[] words) {
        List<AnalysisTrial> trials = AnalysisTrial.ALL.stream()
                .filter(trial -> words.length == 0
                        || Stream.of(words)
                                .anyMatch(word -> trial.analysis().startsWith(word)
                                        || trial.model().startsWith(word)))
                .toList();
        if (!trials.isEmpty()) {
            System.out.printf("%n| Analysis | After | 10 × 20 | 30 × 5 | 30 × 30 |%n|---|---|---:|---:|---:|%n");
        }
        for (AnalysisTrial trial : trials) {
            System.out.println(Arrays.stream(SIZES)
                    .map(size -> String.format(
                            Locale.ROOT,
                            "%.1f (%.0f)",
                            100 * trial.size(trial.panels(TRUE_NULLS), size[0], size[1]),
                            100 * trial.power(trial.panels(FALSE_NULLS), size[0], size[1])))
                    .collect(Collectors.joining(
                            " | ",
                            "| `" + trial.analysis() + "`" + trial.condition() + " | `" + trial.model() + "` | ",
                            " |")));
        }
    }
}
