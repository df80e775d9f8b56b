package org.poolbench.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.inference.cointegration.LongTrial;
import org.poolbench.inference.cointegration.LongWorld;
import org.poolbench.syntax.Statement;

/** The size and power of the tests for long panels, and how often the long-run intervals miss, as Markdown tables. */
final class LongSimulation {
    private static final int TRUE_NULLS = 400;
    private static final int FALSE_NULLS = 100;

    /** Units and periods. */
    private static final int[][] SIZES = {{15, 20}, {15, 50}, {50, 30}};

    private LongSimulation() {}

    static void print(String[] words) {
        for (List<LongTrial> trials : List.of(LongTrial.TESTS, LongTrial.INTERVALS)) {
            List<LongTrial> asked = trials.stream()
                    .filter(trial -> words.length == 0
                            || List.of(words)
                                    .contains(Statement.parse(trial.command()).verb()))
                    .toList();
            if (!asked.isEmpty()) {
                System.out.println(Arrays.stream(SIZES)
                        .map(size -> size[0] + " × " + size[1])
                        .collect(Collectors.joining(" | ", "\n| Command | ", " |")));
                System.out.println("|---|" + "---:|".repeat(SIZES.length));
            }
            asked.forEach(trial -> System.out.println(Arrays.stream(SIZES)
                    .map(size -> cell(trial, size))
                    .collect(Collectors.joining(" | ", "| `" + trial.command() + "` | ", " |"))));
        }
    }

    /** One figure for each kind of trouble, and in brackets the power without any. */
    private static String cell(LongTrial trial, int[] size) {
        return Stream.of(LongWorld.Trouble.values())
                        .parallel()
                        .map(trouble -> percent(trial.rejected(trouble, trial.truth(), TRUE_NULLS, size[0], size[1])))
                        .collect(Collectors.joining(" "))
                + (trial.alternative().length == 0
                        ? ""
                        : " ("
                                + percent(trial.rejected(
                                        LongWorld.Trouble.NONE, trial.alternative(), FALSE_NULLS, size[0], size[1]))
                                + ")");
    }

    private static String percent(double share) {
        return Long.toString(Math.round(100 * share));
    }
}
