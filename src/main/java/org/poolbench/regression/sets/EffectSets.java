package org.poolbench.regression.sets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.poolbench.design.Grouping;
import org.poolbench.message.UserError;
import org.poolbench.numeric.ConjugateGradients;
import org.poolbench.numeric.Vectors;

/**
 * Weighted least squares on the dummies of any sets of effects. The largest set is eliminated. The rest are solved
 * directly where that is cheap, and otherwise by iterated projection, sped up by conjugate gradients. Parameters run
 * through the levels of each set in turn.
 *
 * <p>Gaure (2013), <i>Computational Statistics and Data Analysis</i> 66.
 */
public final class EffectSets {
    /** Up to this many levels the rank is exact, whatever it costs. */
    private static final int MOST_LEVELS_COUNTED = 5000;

    /** What iterating costs for each observation, in the units of {@link SetLayout#costOfFactoring}. */
    private static final double COST_OF_ITERATING = 500;

    private static final double ALWAYS_CHEAP = 1e8;

    /** Well under the share of a column that counts as collinear. */
    private static final double TOLERANCE = 1e-13;

    /** Least squares on columns this accurate has errors of about its square. */
    private static final double ROUGH_TOLERANCE = 1e-8;

    /** The sums that define a constant are balanced only to rounding error. */
    private static final double TOLERANCE_FOR_SUMS = 1e-9;

    private final List<Grouping> sets;
    private final int[] starts;
    private final SetLayout layout;
    private final ReducedSystem system;
    private final @Nullable FactoredParts factored;
    private volatile int rank = -1;

    public EffectSets(List<Grouping> sets, Optional<double[]> weights) {
        this.sets = sets;
        this.starts = new int[sets.size() + 1];
        for (int set = 0; set < sets.size(); set++) {
            starts[set + 1] = starts[set] + sets.get(set).count();
        }
        this.layout = new SetLayout(sets);
        this.system = new ReducedSystem(layout, weights);
        if (layout.costOfFactoring() > Math.max(ALWAYS_CHEAP, COST_OF_ITERATING * layout.order.length)) {
            this.factored = null;
        } else {
            this.factored = weights.isEmpty()
                    ? FactoredParts.withEqualWeights(system)
                    : equallyWeighted().reweighted(system);
        }
    }

    private FactoredParts equallyWeighted() {
        return FactoredParts.withEqualWeights(new ReducedSystem(layout, Optional.empty()));
    }

    public int start(int set) {
        return starts[set];
    }

    private int start(Grouping set) {
        return starts[sets.indexOf(set)];
    }

    public int size() {
        return starts[sets.size()];
    }

    /** If not, {@link #rank} is an upper bound. */
    public boolean isRankExact() {
        return factored != null || layout.minors.size() <= 1 || layout.levels() <= MOST_LEVELS_COUNTED;
    }

    public int rank() {
        if (rank < 0) {
            rank = layout.minors.size() <= 1 || !isRankExact()
                    ? layout.rankAtMost()
                    : layout.levels()
                            - (int) (factored != null ? factored : equallyWeighted())
                                    .redundant()
                                    .count();
        }
        return rank;
    }

    /** Whether the differences between a set's effects are unique, once coarser sets have given way to it. */
    public boolean separates(int set) {
        return (layout.major.equals(sets.get(set)) || layout.minors.contains(sets.get(set)))
                && rank() == layout.levels() - layout.minors.size();
    }

    /** The coefficients of {@code x} on the dummies. */
    public double[] solve(double[] x) {
        return solve(x, TOLERANCE);
    }

    /** The same in about half the iterations, but too coarse to tell whether columns are collinear. */
    public double[] solveRoughly(double[] x) {
        return solve(x, ROUGH_TOLERANCE);
    }

    public boolean iterates() {
        return factored == null;
    }

    private double[] solve(double[] x, double quickTolerance) {
        ReducedSystem.Sweep sweep = system.sweep(x);
        double size = sweep.norm() + norm(sweep.means()) / 10;
        return parameters(
                sweep.means(),
                sweep.sums(),
                TOLERANCE * size,
                Math.max(TOLERANCE * size, quickTolerance * sweep.norm()));
    }

    /** The solution of the normal equations for any right side that a column could give. */
    public double[] solveForSums(double[] sums) {
        double[] means = new double[layout.major.count()];
        int first = start(layout.major);
        Arrays.setAll(means, level -> sums[first + level] / system.majorTotals[level]);
        double[] rest = Vectors.scaled(system.sumsOf(means), -1);
        forEachSlot((slot, parameter) -> rest[slot] += sums[parameter]);
        double tolerance = TOLERANCE_FOR_SUMS * norm(means);
        return parameters(means, rest, tolerance, tolerance);
    }

    private double norm(double[] means) {
        return Math.sqrt(Vectors.dot(Vectors.times(means, means), system.majorTotals));
    }

    private double[] parameters(double[] means, double[] sums, double tolerance, double quickTolerance) {
        double[] minor = factored != null
                ? factored.solve(sums)
                : new ConjugateGradients(system::times, system.slotTotals)
                        .solve(sums, tolerance, quickTolerance)
                        .orElseThrow(() ->
                                UserError.of("estimate.rows.absorb-not-converged", ConjugateGradients.MOST_ITERATIONS));
        double[] major = minor.length == 0
                ? means
                : Vectors.minus(means, system.sweepEffects(minor).means());
        double[] parameters = new double[size()];
        System.arraycopy(major, 0, parameters, start(layout.major), major.length);
        forEachSlot((slot, parameter) -> parameters[parameter] = minor[slot]);
        return parameters;
    }

    private interface SlotAction {
        void accept(int slot, int parameter);
    }

    private void forEachSlot(SlotAction action) {
        for (int set = 0; set < layout.minors.size(); set++) {
            int first = start(layout.minors.get(set));
            for (int level = 0; level < layout.slotOfLevel[set].length; level++) {
                action.accept(layout.slotOfLevel[set][level], first + level);
            }
        }
    }

    /** {@code x} less each observation's effects. */
    public double[] subtract(double[] x, double[] parameters) {
        double[] rest = layout.major.subtract(
                x, Arrays.copyOfRange(parameters, start(layout.major), start(layout.major) + layout.major.count()));
        for (Grouping minor : layout.minors) {
            subtractInPlace(rest, minor, parameters, start(minor));
        }
        return rest;
    }

    private static void subtractInPlace(double[] x, Grouping set, double[] parameters, int first) {
        for (int i = 0; i < x.length; i++) {
            x[i] -= parameters[first + set.levelOf(i)];
        }
    }
}
