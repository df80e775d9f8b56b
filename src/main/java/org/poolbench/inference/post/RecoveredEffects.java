package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.RowGroups;
import org.poolbench.regression.sets.EffectSets;

/**
 * The sum of the fixed effects in every row, from that sum in the rows of the estimation.
 *
 * @param values NaN where a group was never seen, or where the sum is not identified
 */
record RecoveredEffects(double[] values) {
    private static final double TOLERANCE = 1e-6;

    /** @param known NaN in the rows that were not used */
    static RecoveredEffects of(List<RowGroups> sets, double[] known) {
        if (sets.isEmpty()) {
            return new RecoveredEffects(new double[known.length]);
        }
        int[] rows = IntStream.range(0, known.length)
                .filter(row -> !Double.isNaN(known[row])
                        && sets.stream().allMatch(set -> set.groupOf()[row] != RowGroups.NONE))
                .toArray();
        if (rows.length == 0) {
            return new RecoveredEffects(Vectors.filled(known.length, Double.NaN));
        }
        List<Grouping> levels = sets.stream().map(set -> Grouping.of(set, rows)).toList();
        EffectSets system = new EffectSets(levels, Optional.empty());
        UnaryOperator<double[]> summed = parameters -> {
            double[] sums = new double[known.length];
            IntStream.range(0, sets.size())
                    .forEach(set -> add(
                            sums,
                            sets.get(set),
                            levels.get(set),
                            Arrays.copyOfRange(
                                    parameters,
                                    system.start(set),
                                    system.start(set) + levels.get(set).count())));
            return sums;
        };
        double[] values = summed.apply(system.solve(Vectors.pick(known, rows)));
        // A row's sum is identified just if made-up effects can be recovered in it too.
        double[] madeUp =
                summed.apply(new SplittableRandom(1).doubles(system.size()).toArray());
        double[] recovered = summed.apply(system.solve(Vectors.pick(madeUp, rows)));
        Arrays.setAll(values, row -> Math.abs(recovered[row] - madeUp[row]) <= TOLERANCE ? values[row] : Double.NaN);
        return new RecoveredEffects(values);
    }

    private static void add(double[] sums, RowGroups set, Grouping levels, double[] effects) {
        double[] byGroup = Vectors.filled(set.count(), Double.NaN);
        IntStream.range(0, effects.length).forEach(level -> byGroup[levels.id(level)] = effects[level]);
        Arrays.setAll(
                sums,
                row -> set.groupOf()[row] == RowGroups.NONE ? Double.NaN : sums[row] + byGroup[set.groupOf()[row]]);
    }
}
