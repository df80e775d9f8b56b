package org.poolbench.inference.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.panel.RowGroups;

/** What absorbed effects do to the residuals that a test looks at. */
final class Absorption {
    private Absorption() {}

    /** The observations that share each of their absorbed groups with another. The rest are fitted exactly. */
    static int[] accompanied(Design design) {
        List<Grouping> sets = design.structure().absorbed();
        return IntStream.range(0, design.count())
                .filter(i -> sets.stream().allMatch(set -> set.size(set.levelOf(i)) > 1))
                .toArray();
    }

    /**
     * The effects that these become in first differences: one for each move from a group to another, and one for staying.
     *
     * @param later the observations that follow on from the one before
     */
    static List<Grouping> differenced(List<Grouping> sets, int[] later) {
        List<Grouping> changes = new ArrayList<>();
        int[] earlier = Arrays.stream(later).map(i -> i - 1).toArray();
        for (Grouping set : sets) {
            IntPredicate stays = j -> set.levelOf(later[j]) == set.levelOf(earlier[j]);
            if (!IntStream.range(0, later.length).allMatch(stays)) {
                Grouping moves = set.keep(later).crossed(set.keep(earlier));
                changes.add(Grouping.of(
                        RowGroups.of(
                                later.length, moves.count() + 1, j -> stays.test(j) ? moves.count() : moves.levelOf(j)),
                        IntStream.range(0, later.length).toArray()));
            }
        }
        return changes;
    }

    /** Σ 1/m over the pairs of observations that share a period and a group of m, whose residuals correlate by about −1/m. */
    static double forcedCorrelation(Grouping set, Grouping periods) {
        Grouping cells = set.crossed(periods);
        return IntStream.range(0, cells.sorted().length)
                .mapToDouble(i -> (cells.size(cells.levelOf(i)) - 1) / 2.0 / set.size(set.levelOf(i)))
                .sum();
    }
}
