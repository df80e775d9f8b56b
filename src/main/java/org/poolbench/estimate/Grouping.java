package org.poolbench.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;

/** Observations grouped by unit or by period. Only the levels that occur are counted, in the panel's order. */
public final class Grouping {
    private final int[] levelOf;
    private final int[] ids;
    private final int[] starts;
    private final int[] members;
    private final IntFunction<String> names;
    /** Whether each level's observations follow one another, as those of units do. */
    private final boolean inRuns;

    /** @param idOf for each observation, its unit or period in the panel; taken over and overwritten */
    Grouping(int[] idOf, int possible, IntFunction<String> names) {
        int[] counts = new int[possible];
        for (int id : idOf) {
            counts[id]++;
        }
        this.ids = IntStream.range(0, possible).filter(id -> counts[id] > 0).toArray();
        this.starts = new int[ids.length + 1];
        int[] levelOfId = new int[possible];
        for (int level = 0; level < ids.length; level++) {
            levelOfId[ids[level]] = level;
            starts[level + 1] = starts[level] + counts[ids[level]];
        }
        this.levelOf = idOf;
        this.members = new int[idOf.length];
        int[] next = starts.clone();
        boolean ordered = true;
        for (int i = 0; i < idOf.length; i++) {
            levelOf[i] = levelOfId[idOf[i]];
            int position = next[levelOf[i]]++;
            members[position] = i;
            ordered &= position == i;
        }
        this.inRuns = ordered;
        this.names = names;
    }

    public int count() {
        return ids.length;
    }

    public int levelOf(int observation) {
        return levelOf[observation];
    }

    /** The level's position among the panel's units or periods. */
    public int id(int level) {
        return ids[level];
    }

    public String name(int level) {
        return names.apply(ids[level]);
    }

    public List<String> names() {
        return IntStream.range(0, count()).mapToObj(this::name).toList();
    }

    public int size(int level) {
        return starts[level + 1] - starts[level];
    }

    public double[] sizes() {
        return IntStream.range(0, count()).mapToDouble(this::size).toArray();
    }

    /** The level's observations, in order. */
    public int[] members(int level) {
        return Arrays.copyOfRange(members, starts[level], starts[level + 1]);
    }

    public double[] sums(double[] x) {
        double[] sums = new double[count()];
        if (inRuns) {
            for (int level = 0; level < sums.length; level++) {
                sums[level] = Vectors.sum(x, starts[level], starts[level + 1]);
            }
            return sums;
        }
        for (int i = 0; i < x.length; i++) {
            sums[levelOf[i]] += x[i];
        }
        return sums;
    }

    /** The sums of {@code x} times {@code weights}. */
    public double[] sums(double[] x, double[] weights) {
        double[] sums = new double[count()];
        if (inRuns) {
            for (int level = 0; level < sums.length; level++) {
                sums[level] = Vectors.dot(x, weights, starts[level], starts[level + 1]);
            }
            return sums;
        }
        for (int i = 0; i < x.length; i++) {
            sums[levelOf[i]] += x[i] * weights[i];
        }
        return sums;
    }

    /** For each level, the weighted sum of the values that another grouping gives to its observations. */
    double[] gather(Grouping from, double[] values, double[] weights) {
        double[] sums = new double[count()];
        if (inRuns) {
            for (int level = 0; level < sums.length; level++) {
                sums[level] = gatherRun(level, from.levelOf, values, weights);
            }
            return sums;
        }
        for (int i = 0; i < weights.length; i++) {
            sums[levelOf[i]] += weights[i] * values[from.levelOf[i]];
        }
        return sums;
    }

    private double gatherRun(int level, int[] positions, double[] values, double[] weights) {
        double sum = 0;
        for (int i = starts[level]; i < starts[level + 1]; i++) {
            sum += weights[i] * values[positions[i]];
        }
        return sum;
    }

    public double[] means(double[] x) {
        double[] means = sums(x);
        for (int level = 0; level < means.length; level++) {
            means[level] /= size(level);
        }
        return means;
    }

    /** Each observation's own entry of {@code byLevel}. */
    public double[] spread(double[] byLevel) {
        return Vectors.pick(byLevel, levelOf);
    }

    /** {@code x} minus each observation's entry of {@code byLevel}. */
    public double[] subtract(double[] x, double[] byLevel) {
        double[] rest = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            rest[i] = x[i] - byLevel[levelOf[i]];
        }
        return rest;
    }

    public double[] demean(double[] x) {
        return subtract(x, means(x));
    }

    /** {@code x} in the level's observations and zero elsewhere. */
    public double[] only(int level, double[] x) {
        double[] part = new double[x.length];
        for (int i : members(level)) {
            part[i] = x[i];
        }
        return part;
    }

    /** Whether {@code x} differs, by more than rounding, between observations of some level. */
    public boolean variesWithin(double[] x) {
        double[] means = means(x);
        double enough = Math.pow(LeastSquares.RANK_TOLERANCE, 2) * Vectors.sumOfSquares(x);
        double squares = 0;
        for (int i = 0; i < x.length && squares <= enough; i++) {
            squares += Math.pow(x[i] - means[levelOf[i]], 2);
        }
        return squares > enough;
    }
}
