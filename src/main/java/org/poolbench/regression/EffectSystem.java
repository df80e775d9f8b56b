package org.poolbench.regression;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poolbench.design.ConnectedParts;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;

/**
 * The normal equations (Z′W′WZ + Λ)u = Z′W′Wx of unit and period dummies Z, solved exactly. The dimension with more
 * levels is diagonal and is eliminated, which leaves a small dense system. The penalty Λ on a dimension's diagonal
 * makes its effects random: it is 0 for fixed effects, σₑ²/σ² for random ones and infinite for none. Parameters are the
 * units, then the periods.
 *
 * <p>Henderson (1975), <i>Biometrics</i> 31; Wansbeek and Kapteyn (1989), <i>Journal of Econometrics</i> 41.
 */
public final class EffectSystem implements Absorbed {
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
    private final RowWeights weights;
    private final double[] diagonal;
    private final int[] pinnedLevels;
    private final @Nullable Cholesky reduced;

    /** Made when first needed, and then shared by the two dimensions. */
    private double @Nullable [][] reducedInverse;

    public EffectSystem(Observations observations, ToDoubleFunction<Dimension> penalty, RowWeights weights) {
        Side units = new Side(observations.units(), penalty.applyAsDouble(Dimension.UNIT), 0);
        Side periods = new Side(observations.periods(), penalty.applyAsDouble(Dimension.PERIOD), units.end());
        boolean unitsFirst = !periods.isPresent()
                || (units.isPresent()
                        && units.groups().count() >= periods.groups().count());
        this.major = unitsFirst ? units : periods;
        this.minor = unitsFirst ? periods : units;
        this.weights = weights;
        this.diagonal = weights.totals(major.groups());
        Vectors.addScaled(diagonal, major.penalty(), Vectors.filled(diagonal.length, 1));
        this.pinnedLevels = major.penalty() == 0 && minor.penalty() == 0
                ? ConnectedParts.oneLevelOfEachPart(major.groups(), minor.groups())
                : new int[0];
        this.reduced = minor.isPresent() ? factor() : null;
    }

    public static EffectSystem fixed(Observations observations, EffectSpec effects) {
        return new EffectSystem(observations, dimension -> penalty(effects.of(dimension)), RowWeights.EQUAL);
    }

    static double penalty(EffectKind effect) {
        return effect == EffectKind.FIXED ? 0 : Double.POSITIVE_INFINITY;
    }

    private Cholesky factor() {
        double[][] system = reduce(major.groups(), minor.groups(), weights, diagonal);
        for (int level = 0; level < system.length; level++) {
            system[level][level] += minor.penalty();
        }
        // Each connected part can move a constant from its units to its periods; penalising one level picks one
        // solution.
        double[] totals = weights.totals(minor.groups());
        for (int level : pinnedLevels) {
            system[level][level] += totals[level];
        }
        return Cholesky.of(system).orElseThrow(() -> UserError.of("estimate.effects-inseparable"));
    }

    /** The cross-product of the minor dummies after the major ones, with the given diagonal, are eliminated. */
    static double[][] reduce(Grouping major, Grouping minor, RowWeights weights, double[] diagonal) {
        double[][] system = new double[minor.count()][minor.count()];
        for (int level = 0; level < major.count(); level++) {
            eliminate(system, major.levelsIn(minor, level), weights.of(major, level), diagonal[level]);
        }
        for (int row = 0; row < system.length; row++) {
            for (int column = 0; column < row; column++) {
                system[column][row] = system[row][column];
            }
        }
        return system;
    }

    /** Fills the lower triangle, since the levels ascend. */
    private static void eliminate(double[][] system, int[] levels, double[] weights, double diagonal) {
        for (int a = 0; a < levels.length; a++) {
            double[] row = system[levels[a]];
            double share = weights[a] / diagonal;
            row[levels[a]] += weights[a];
            for (int b = 0; b <= a; b++) {
                row[levels[b]] -= share * weights[b];
            }
        }
    }

    public int start(Dimension dimension) {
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
                - pinnedLevels.length;
    }

    @Override
    public boolean isIdentified(int parameter) {
        return true;
    }

    @Override
    public double[] solve(double[] x) {
        return solve(
                weights.sums(major.groups(), x), reduced == null ? new double[0] : weights.sums(minor.groups(), x));
    }

    private double[] solve(double[] majorSums, double[] minorSums) {
        double[] parameters = new double[size()];
        double[] first = divideByDiagonal(majorSums);
        if (reduced != null) {
            double[] second =
                    reduced.solve(Vectors.minus(minorSums, weights.gather(minor.groups(), major.groups(), first)));
            first = divideByDiagonal(Vectors.minus(majorSums, weights.gather(major.groups(), minor.groups(), second)));
            System.arraycopy(second, 0, parameters, minor.start(), second.length);
        }
        System.arraycopy(first, 0, parameters, major.start(), first.length);
        return parameters;
    }

    private double[] divideByDiagonal(double[] sums) {
        double[] quotients = new double[sums.length];
        for (int level = 0; level < sums.length; level++) {
            quotients[level] = sums[level] / diagonal[level];
        }
        return quotients;
    }

    /** Random effects stay in the error, so only the fixed ones are subtracted. */
    @Override
    public double[] subtract(double[] x, double[] parameters) {
        double[] first = major.penalty() == 0
                ? major.part(parameters)
                : new double[major.groups().count()];
        return minor.penalty() == 0
                ? major.groups().subtract(x, first, minor.groups(), minor.part(parameters))
                : major.groups().subtract(x, first);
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
            new Sparse(major.groups().levelsIn(minor.groups(), levels[e]), weights.of(major.groups(), levels[e]))
                    .addTo(second, -share);
        }
        return root.plus(Sparse.from(diagonal.length, reduced.whiten(second)));
    }

    @Override
    public double[] inverseDiagonal(int from, int count) {
        double[] own = divideByDiagonal(Vectors.filled(diagonal.length, 1));
        if (reduced == null) {
            return own;
        }
        double[][] inverse = reducedInverse != null ? reducedInverse : reduced.inverse();
        reducedInverse = inverse;
        if (from == minor.start()) {
            return Matrices.diagonal(inverse);
        }
        Arrays.parallelSetAll(
                own,
                level -> (1
                                + quadraticForm(
                                                inverse,
                                                major.groups().levelsIn(minor.groups(), level),
                                                weights.of(major.groups(), level))
                                        / diagonal[level])
                        / diagonal[level]);
        return own;
    }

    private static double quadraticForm(double[][] symmetric, int[] positions, double[] x) {
        double sum = 0;
        for (int a = 0; a < positions.length; a++) {
            double[] row = symmetric[positions[a]];
            double before = 0;
            for (int b = 0; b < a; b++) {
                before += row[positions[b]] * x[b];
            }
            sum += x[a] * (2 * before + row[positions[a]] * x[a]);
        }
        return sum;
    }
}
