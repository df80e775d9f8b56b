package org.poolbench.estimate.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.sets.EffectSets;

/**
 * The mean of some values for groups of units in each period. Where a group's units come and go, the path is its period effects
 * in a two-way fit, so that it does not jump when a high or a low unit is missing.
 *
 * @param sizes by group and period: the rows, by weight
 * @param means the same way, and NaN where a group has no row
 */
public record GroupPaths(double[][] sizes, double[][] means) {
    public static GroupPaths of(Design design, int[] groupOfUnit, int groups, double[] values) {
        Observations rows = design.observations();
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(groups).toList();
        for (int i = 0; i < rows.count(); i++) {
            members.get(groupOfUnit[rows.units().levelOf(i)]).add(i);
        }
        double[][] sizes = sizes(design, groupOfUnit, groups);
        double[][] means = new double[groups][];
        Arrays.setAll(means, group -> path(design, members.get(group).build().toArray(), values));
        return new GroupPaths(sizes, means);
    }

    static double[][] sizes(Design design, int[] groupOfUnit, int groups) {
        Observations rows = design.observations();
        double[] weights = design.structure().weights().orElseGet(() -> Vectors.filled(rows.count(), 1));
        double[][] sizes = new double[groups][rows.periods().count()];
        for (int i = 0; i < weights.length; i++) {
            sizes[groupOfUnit[rows.units().levelOf(i)]][rows.periods().levelOf(i)] += weights[i];
        }
        return sizes;
    }

    private static double[] path(Design design, int[] members, double[] values) {
        Observations rows = design.observations();
        Grouping units = rows.units().keep(members);
        Grouping periods = rows.periods().keep(members);
        Optional<double[]> given = design.structure().weights().map(all -> Vectors.pick(all, members));
        double[] weights = given.orElseGet(() -> Vectors.filled(members.length, 1));
        double[] own = Vectors.pick(values, members);
        if (members.length < (long) units.count() * periods.count()) {
            EffectSets effects = new EffectSets(List.of(units, periods), given);
            // Parts that share no unit have no common level, and their plain means must do.
            if (effects.rank() == units.count() + periods.count() - 1) {
                double[] levels = units.spread(Arrays.copyOf(effects.solve(own), units.count()));
                own = Vectors.plus(
                        Vectors.minus(own, levels),
                        Vectors.filled(own.length, Vectors.dot(levels, weights) / Vectors.sum(weights)));
            }
        }
        double[] sums = periods.sums(own, weights);
        double[] totals = periods.sums(weights);
        double[] path = Vectors.filled(rows.periods().count(), Double.NaN);
        for (int i = 0; i < members.length; i++) {
            path[rows.periods().levelOf(members[i])] = sums[periods.levelOf(i)] / totals[periods.levelOf(i)];
        }
        return path;
    }
}
