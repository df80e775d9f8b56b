package org.poolbench.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.poolbench.estimate.policy.PolicyTrial;

/** The size and power of the verdicts of a policy study, as a Markdown table. */
final class PolicySimulation {
    private static final int TRUE_NULLS = 1000;
    private static final int FALSE_NULLS = 200;

    /** Units, periods and treated units. */
    private static final int[][] SIZES = {{10, 20, 5}, {30, 5, 15}, {30, 30, 15}, {50, 10, 4}, {50, 10, 10}, {50, 10, 1}
    };

    private PolicySimulation() {}

    static void print(String[] words) {
        if (words.length > 0 && !List.of(words).contains("did")) {
            return;
        }
        System.out.println(Arrays.stream(SIZES)
                .map(size -> size[0] + " × " + size[1] + ", " + size[2] + " treated")
                .collect(Collectors.joining(" | ", "\n| Test | ", " |")));
        System.out.println("|---|" + "---:|".repeat(SIZES.length));
        for (PolicyTrial trial : PolicyTrial.ALL) {
            System.out.println(Arrays.stream(SIZES)
                    .map(size -> cell(trial, size))
                    .collect(Collectors.joining(" | ", "| " + trial.name() + " | ", " |")));
        }
        System.out.println("\nWith effects that grow: " + PolicyTrial.recovery(TRUE_NULLS));
    }

    private static String cell(PolicyTrial trial, int[] size) {
        double rejected = trial.rejected(trial.truth(), TRUE_NULLS, size[0], size[1], size[2]);
        return Double.isNaN(rejected)
                ? "No verdict"
                : String.format(
                        Locale.ROOT,
                        "%.1f (%.0f)",
                        100 * rejected,
                        100 * trial.rejected(trial.alternative(), FALSE_NULLS, size[0], size[1], size[2]));
    }
}
