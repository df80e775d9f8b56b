package org.poolbench.design;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.RowGroups;

/** Observations grouped by unit, by period or by a series. Only the levels that occur are counted, in the panel's order. */
public final class Grouping {
    private final int[] levelOf;
    private final int[] ids;
    private final int[] starts;

    private final IntFunction<String> names;
    /** Whether each level's observations follow one another, as those of units do. */
    private final boolean inRuns;

    /** Made when first needed; most fits never ask for it. */
    private volatile int @Nullable [] sorted;

    /** @param idOf for each observation, its unit or period in the panel; never changed */
    Grouping(int[] idOf, int possible, IntFunction<String> names) {
        int[] counts = new int[possible];
        this.inRuns = tally(idOf, counts);
        this.ids = IntStream.range(0, possible).filter(id -> counts[id] > 0).toArray();
        this.starts = new int[ids.length + 1];
        int[] levelOfId = new int[possible];
        for (int level = 0; level < ids.length; level++) {
            levelOfId[ids[level]] = level;
            starts[level + 1] = starts[level] + counts[ids[level]];
        }
        this.levelOf = ids.length == possible
                ? idOf
                : Arrays.stream(idOf).map(id -> levelOfId[id]).toArray();
        this.names = names;
    }

    /** The groups of some rows, which ascend and each have a group. Levels are named by their number. */
    public static Grouping of(RowGroups groups, int[] rows) {
        return new Grouping(
                rows.length == groups.groupOf().length
                        ? groups.groupOf()
                        : groups.pick(rows).groupOf(),
                groups.count(),
                String::valueOf);
    }

    /** The grouping of some of the observations. */
    public Grouping keep(int[] kept) {
        return new Grouping(Arrays.stream(kept).map(i -> ids[levelOf[i]]).toArray(), ids[ids.length - 1] + 1, names);
    }

    /** The groups of observations that share a level in both. */
    public Grouping crossed(Grouping other) {
        RowGroups both = new RowGroups(levelOf, count()).and(new RowGroups(other.levelOf, other.count()));
        return new Grouping(both.groupOf(), both.count(), String::valueOf);
    }

    /** A level whose observations lie in several levels of the other grouping, if there is one. */
    public OptionalInt levelSplitBy(Grouping other) {
        int[] outer = new int[count()];
        for (int i = 0; i < levelOf.length; i++) {
            int seen = outer[levelOf[i]];
            if (seen != 0 && seen != other.levelOf[i] + 1) {
                return OptionalInt.of(levelOf[i]);
            }
            outer[levelOf[i]] = other.levelOf[i] + 1;
        }
        return OptionalInt.empty();
    }

    public boolean isNestedIn(Grouping other) {
        return equals(other) || levelSplitBy(other).isEmpty();
    }

    /** Counts each id, and says whether they ascend. */
    private static boolean tally(int[] idOf, int[] counts) {
        int descents = 0;
        int previous = 0;
        for (int id : idOf) {
            counts[id]++;
            descents |= id - previous;
            previous = id;
        }
        return descents >= 0;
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
        double[] sizes = new double[count()];
        for (int level = 0; level < sizes.length; level++) {
            sizes[level] = size(level);
        }
        return sizes;
    }

    /** The level's observations, in order. */
    public int[] members(int level) {
        return Arrays.copyOfRange(sorted(), starts[level], starts[level + 1]);
    }

    /** The levels that another grouping gives to this level's observations. */
    public int[] levelsIn(Grouping other, int level) {
        return inRuns
                ? Arrays.copyOfRange(other.levelOf, starts[level], starts[level + 1])
                : Arrays.stream(members(level)).map(other::levelOf).toArray();
    }

    /** The entries of {@code x} in the level's observations. */
    public double[] part(int level, double[] x) {
        return inRuns ? Arrays.copyOfRange(x, starts[level], starts[level + 1]) : Vectors.pick(x, members(level));
    }

    /** The observations in the order of their levels. The array must not be changed. */
    public int[] sorted() {
        int[] order = sorted;
        if (order == null) {
            order = new int[levelOf.length];
            int[] next = starts.clone();
            for (int i = 0; i < order.length; i++) {
                order[next[levelOf[i]]++] = i;
            }
            sorted = order;
        }
        return order;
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

    /** For each level, the sum of the values that another grouping gives to its observations. */
    public double[] gather(Grouping from, double[] values) {
        double[] sums = new double[count()];
        if (inRuns) {
            for (int level = 0; level < sums.length; level++) {
                sums[level] = gatherRun(level, from.levelOf, values);
            }
            return sums;
        }
        for (int i = 0; i < levelOf.length; i++) {
            sums[levelOf[i]] += values[from.levelOf[i]];
        }
        return sums;
    }

    /** The same, with each value times its observation's weight. */
    public double[] gather(Grouping from, double[] values, double[] weights) {
        double[] sums = new double[count()];
        for (int i = 0; i < levelOf.length; i++) {
            sums[levelOf[i]] += values[from.levelOf[i]] * weights[i];
        }
        return sums;
    }

    private double gatherRun(int level, int[] positions, double[] values) {
        double sum = 0;
        for (int i = starts[level]; i < starts[level + 1]; i++) {
            sum += values[positions[i]];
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

    /** {@code x} minus each observation's entries for this grouping and for another. */
    public double[] subtract(double[] x, double[] byLevel, Grouping other, double[] byOtherLevel) {
        double[] rest = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            rest[i] = x[i] - byLevel[levelOf[i]] - byOtherLevel[other.levelOf[i]];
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
