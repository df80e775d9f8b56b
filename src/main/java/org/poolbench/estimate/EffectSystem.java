package org.poolbench.estimate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Vectors;

/**
 * The normal equations of unit and period dummies, solved exactly. The dimension with more levels is diagonal and is
 * eliminated, which leaves a small dense system. A penalty on a dimension's diagonal makes its effects random
 * (Henderson's equations): it is 0 for fixed effects, σₑ²/σ² for random ones and infinite for none.
 * Parameters are the units, then the periods.
 */
final class EffectSystem implements Absorbed {
    private record Side(Grouping groups, double penalty, int start) {
        boolean isPresent() {
            return penalty < Double.POSITIVE_INFINITY;
        }

        int end() {
            return start + groups.count();
        }

        double[] part(double[] parameters) {
            return Arrays.copyOfRange(parameters, start, end());
        }
    }

    private final Side major;
    private final Side minor;
    private final double[] weights;
    private final double[] diagonal;
    private final int[] pinned;
    private final @Nullable Cholesky reduced;

    /** @param weights for each observation, the inverse of its relative variance */
    EffectSystem(Observations observations, ToDoubleFunction<Dimension> penalty, double[] weights) {
        Side units = new Side(observations.units(), penalty.applyAsDouble(Dimension.UNIT), 0);
        Side periods = new Side(observations.periods(), penalty.applyAsDouble(Dimension.PERIOD), units.end());
        boolean unitsFirst = !periods.isPresent()
                || (units.isPresent()
                        && units.groups().count() >= periods.groups().count());
        this.major = unitsFirst ? units : periods;
        this.minor = unitsFirst ? periods : units;
        this.weights = weights;
        this.diagonal = Arrays.stream(major.groups().sums(weights))
                .map(sum -> sum + major.penalty())
                .toArray();
        this.pinned = major.penalty() == 0 && minor.penalty() == 0
                ? oneLevelOfEachPart(major.groups(), minor.groups())
                : new int[0];
        this.reduced = minor.isPresent() ? factor() : null;
    }

    static EffectSystem fixed(Observations observations, Effects effects) {
        return new EffectSystem(
                observations, dimension -> penalty(effects.of(dimension)), Vectors.filled(observations.count(), 1));
    }

    static double penalty(Effect effect) {
        return effect == Effect.FIXED ? 0 : Double.POSITIVE_INFINITY;
    }

    private Cholesky factor() {
        double[][] system = reduce(major.groups(), minor.groups(), weights, diagonal);
        for (int level = 0; level < system.length; level++) {
            system[level][level] += minor.penalty();
        }
        // Each connected part can move a constant from its units to its periods; penalising one level picks one
        // solution.
        double[] totals = minor.groups().sums(weights);
        for (int level : pinned) {
            system[level][level] += totals[level];
        }
        return Cholesky.of(system).orElseThrow(() -> UserError.of("estimate.effects-inseparable"));
    }

    /** The cross-product of the minor dummies after the major ones, with the given diagonal, are eliminated. */
    static double[][] reduce(Grouping major, Grouping minor, double[] weights, double[] diagonal) {
        double[][] system = new double[minor.count()][minor.count()];
        for (int level = 0; level < major.count(); level++) {
            int[] members = major.members(level);
            int[] levels = new int[members.length];
            Arrays.setAll(levels, a -> minor.levelOf(members[a]));
            for (int a = 0; a < members.length; a++) {
                double[] row = system[levels[a]];
                double share = weights[members[a]] / diagonal[level];
                row[levels[a]] += weights[members[a]];
                for (int b = 0; b < members.length; b++) {
                    row[levels[b]] -= share * weights[members[b]];
                }
            }
        }
        return system;
    }

    /** The number of parts of the panel that share no unit and no period. */
    static int parts(Observations observations) {
        return oneLevelOfEachPart(observations.units(), observations.periods()).length;
    }

    private static int[] oneLevelOfEachPart(Grouping major, Grouping minor) {
        int[] parent = IntStream.range(0, minor.count()).toArray();
        for (int level = 0; level < major.count(); level++) {
            int[] members = major.members(level);
            int first = partOf(parent, minor.levelOf(members[0]));
            for (int member : members) {
                parent[partOf(parent, minor.levelOf(member))] = first;
            }
        }
        return IntStream.range(0, parent.length)
                .filter(level -> parent[level] == level)
                .toArray();
    }

    private static int partOf(int[] parent, int level) {
        int at = level;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    int start(Dimension dimension) {
        return dimension == Dimension.UNIT ? 0 : Math.max(major.start(), minor.start());
    }

    @Override
    public int size() {
        return major.groups().count() + minor.groups().count();
    }

    @Override
    public int rank() {
        return Stream.of(major, minor)
                        .filter(side -> side.penalty() == 0)
                        .mapToInt(side -> side.groups().count())
                        .sum()
                - pinned.length;
    }

    @Override
    public boolean isIdentified(int parameter) {
        return true;
    }

    @Override
    public double[] solve(double[] x) {
        return solve(
                major.groups().sums(x, weights),
                reduced == null ? new double[0] : minor.groups().sums(x, weights));
    }

    private double[] solve(double[] majorSums, double[] minorSums) {
        double[] parameters = new double[size()];
        double[] first = divideByDiagonal(majorSums);
        if (reduced != null) {
            double[] second =
                    reduced.solve(Vectors.minus(minorSums, minor.groups().gather(major.groups(), first, weights)));
            first = divideByDiagonal(Vectors.minus(majorSums, major.groups().gather(minor.groups(), second, weights)));
            System.arraycopy(second, 0, parameters, minor.start(), second.length);
        }
        System.arraycopy(first, 0, parameters, major.start(), first.length);
        return parameters;
    }

    private double[] divideByDiagonal(double[] sums) {
        double[] quotients = new double[sums.length];
        Arrays.setAll(quotients, level -> sums[level] / diagonal[level]);
        return quotients;
    }

    /** Random effects stay in the error, so only the fixed ones are subtracted. */
    @Override
    public double[] subtract(double[] x, double[] parameters) {
        double[] first = major.penalty() == 0
                ? major.part(parameters)
                : new double[major.groups().count()];
        double[] rest = major.groups().subtract(x, first);
        if (minor.penalty() == 0) {
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= parameters[minor.start() + minor.groups().levelOf(i)];
            }
        }
        return rest;
    }

    @Override
    public double[] inverseTimes(Sparse f) {
        double[] dense = f.toDense(size());
        return solve(major.part(dense), minor.part(dense));
    }

    @Override
    public Sparse root(Sparse f) {
        Sparse first = f.slice(major.start(), major.end());
        int[] levels = first.positions();
        double[] scaled = new double[levels.length];
        Arrays.setAll(scaled, e -> first.values()[e] / Math.sqrt(diagonal[levels[e]]));
        Sparse root = new Sparse(levels, scaled);
        if (reduced == null) {
            return root;
        }
        double[] second =
                f.slice(minor.start(), minor.end()).toDense(minor.groups().count());
        for (int e = 0; e < levels.length; e++) {
            double share = first.values()[e] / diagonal[levels[e]];
            for (int member : major.groups().members(levels[e])) {
                second[minor.groups().levelOf(member)] -= share * weights[member];
            }
        }
        return root.plus(Sparse.from(diagonal.length, reduced.whiten(second)));
    }
}
