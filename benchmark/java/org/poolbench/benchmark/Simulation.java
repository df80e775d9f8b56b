package org.poolbench.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.inference.FurtherTrials;
import org.poolbench.inference.Simulated;
import org.poolbench.inference.Trial;
import org.poolbench.message.Keys;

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
                .collect(Collectors.joining(" | ", "| Test | After | Data | ", " |")));
        System.out.println("|---|---|---|" + "---:|".repeat(SIZES.size()));
        for (Trial trial :
                Stream.concat(Trial.ALL.stream(), FurtherTrials.ALL.stream()).toList()) {
            if (words.length == 0
                    || Stream.of(words)
                            .anyMatch(word -> trial.test().startsWith(word)
                                    || trial.model().startsWith(word))) {
                System.out.println(SIZES.parallelStream()
                        .map(size -> cell(trial, size))
                        .collect(Collectors.joining(" | ", heading(trial), " |")));
            }
        }
        AnalysisSimulation.print(words);
        ModelSimulation.print(words);
        PolicySimulation.print(words);
        LongSimulation.print(words);
    }

    private static String heading(Trial trial) {
        String data = trial.harmless().stream()
                .filter(fault -> fault != Simulated.Fault.NONE)
                .map(fault -> Keys.dashed(fault).replace('-', ' '))
                .collect(Collectors.joining(", "));
        return "| `" + trial.test().replaceAll(", reps=100|\\(reps=100\\)", "") + "` | "
                + (trial.model().isEmpty() ? "" : "`" + trial.model().replace(", reps=100", "") + "`") + " | " + data
                + " | ";
    }

    /** A trial with a bootstrap in each panel gets half as many panels. */
    private static String cell(Trial trial, Size size) {
        int divisor = trial.isBootstrapped() ? 2 : 1;
        Trial.Rates rates = trial.underNull(TRUE_NULLS / divisor, size.units(), size.periods());
        String verdict = rates.judged() == 0
                ? "No verdict"
                : String.format(
                        Locale.ROOT,
                        "%.1f (%.0f)",
                        100 * rates.rejected() / rates.judged(),
                        100 * trial.power(FALSE_NULLS / divisor, size.units(), size.periods()));
        return Double.isNaN(rates.textbook())
                ? verdict
                : String.format(Locale.ROOT, "%s [%.1f]", verdict, 100 * rates.textbook());
    }
}
