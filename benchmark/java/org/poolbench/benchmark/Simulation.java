package org.poolbench.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.inference.Trial;

/** Prints how often each test rejects true and false null hypotheses, as the rows of a Markdown table. */
public final class Simulation {
    private static final int TRUE_NULLS = 2000;
    private static final int FALSE_NULLS = 500;

    private record Size(int units, int periods) {}

    private static final List<Size> SIZES = List.of(new Size(10, 20), new Size(30, 5), new Size(30, 30));

    private Simulation() {}

    /** @param words if there are any, only the trials whose test or model starts with one are run */
    public static void main(String[] words) {
        System.out.println(SIZES.stream()
                .map(size -> size.units() + " × " + size.periods())
                .collect(Collectors.joining(" | ", "| Test | After | ", " |")));
        System.out.println("|---|---|" + "---:|".repeat(SIZES.size()));
        for (Trial trial : Trial.ALL) {
            if (words.length == 0
                    || Stream.of(words)
                            .anyMatch(word -> trial.test().startsWith(word)
                                    || trial.model().startsWith(word))) {
                System.out.println(SIZES.parallelStream()
                        .map(size -> cell(trial, size))
                        .collect(Collectors.joining(
                                " | ", "| `" + trial.test() + "` | `" + trial.model() + "` | ", " |")));
            }
        }
    }

    private static String cell(Trial trial, Size size) {
        return trial.judges(size.units(), size.periods())
                ? String.format(
                        Locale.ROOT,
                        "%.1f (%.0f)",
                        100 * trial.size(TRUE_NULLS, size.units(), size.periods()),
                        100 * trial.power(FALSE_NULLS, size.units(), size.periods()))
                : "No verdict";
    }
}
