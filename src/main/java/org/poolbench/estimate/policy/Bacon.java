package org.poolbench.estimate.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poolbench.message.Progress;
import org.poolbench.numeric.Vectors;

/**
 * The two-way estimate as a weighted mean of simple differences-in-differences. Each compares the units of one date with another
 * group, over the periods in which that group's treatment does not change. Its weight is in proportion to the two groups' sizes
 * times the periods before the date times those from it.
 *
 * <p>Goodman-Bacon (2021), <i>Journal of Econometrics</i> 225.
 *
 * @param isExact whether the weights are those of the regression itself, and need no word of caution
 */
public record Bacon(List<Comparison> comparisons, boolean isExact) {
    /** What the comparison group is. */
    public enum Kind {
        NEVER_TREATED,
        TREATED_LATER,
        TREATED_EARLIER,
        ALWAYS_TREATED;

        public boolean isAlreadyTreated() {
            return this == TREATED_EARLIER || this == ALWAYS_TREATED;
        }
    }

    /** @param control a date, or what {@link Adoption} has in its place */
    public record Comparison(int date, int control, double weight, double estimate) {
        public Kind kind() {
            return control == Adoption.NEVER
                    ? Kind.NEVER_TREATED
                    : control == Adoption.ALWAYS
                            ? Kind.ALWAYS_TREATED
                            : control > date ? Kind.TREATED_LATER : Kind.TREATED_EARLIER;
        }
    }

    /** Without estimates. */
    static Bacon weights(PolicyDesign policy) {
        return of(policy, (groupOfUnit, groups) -> {
            double[][] sizes = GroupPaths.sizes(policy.design(), groupOfUnit, groups);
            return new GroupPaths(sizes, new double[groups][sizes[0].length]);
        });
    }

    /** @param outcome y less what the controls explain, so that the parts add up with controls too */
    public static Bacon of(PolicyDesign policy, double[] outcome) {
        return of(policy, (groupOfUnit, groups) -> GroupPaths.of(policy.design(), groupOfUnit, groups, outcome));
    }

    private static Bacon of(PolicyDesign policy, BiFunction<int[], Integer, GroupPaths> pathsOf) {
        Adoption adoption = policy.adoption();
        int[] dates = Arrays.stream(adoption.dates()).distinct().sorted().toArray();
        GroupPaths paths = pathsOf.apply(
                Arrays.stream(adoption.dates())
                        .map(date -> Arrays.binarySearch(dates, date))
                        .toArray(),
                dates.length);
        List<Comparison> found = new ArrayList<>();
        for (int group = 0; group < dates.length; group++) {
            Progress.checkCancelled();
            for (int other = 0; other < dates.length && Adoption.isDate(dates[group]); other++) {
                compare(adoption.ticks(), dates, paths, group, other).ifPresent(found::add);
            }
        }
        double total = found.stream().mapToDouble(Comparison::weight).sum();
        return new Bacon(
                found.stream()
                        .map(one -> new Comparison(one.date(), one.control(), one.weight() / total, one.estimate()))
                        .toList(),
                policy.rows().isBalanced()
                        && policy.controls().isEmpty()
                        && policy.design().structure().absorbed().isEmpty()
                        && policy.design()
                                .structure()
                                .weights()
                                .filter(policy.rows().units()::variesWithin)
                                .isEmpty());
    }

    private static Optional<Comparison> compare(int[] ticks, int[] dates, GroupPaths paths, int group, int other) {
        int date = dates[group];
        int control = dates[other];
        int[] window = IntStream.range(0, ticks.length)
                .filter(t -> (control > date) == (ticks[t] < control)
                        && paths.sizes()[group][t] > 0
                        && paths.sizes()[other][t] > 0)
                .toArray();
        int before = (int) Arrays.stream(window).filter(t -> ticks[t] < date).count();
        int after = window.length - before;
        if (before == 0 || after == 0) {
            return Optional.empty();
        }
        double[] gaps = Vectors.pick(Vectors.minus(paths.means()[group], paths.means()[other]), window);
        return Optional.of(new Comparison(
                date,
                control,
                Vectors.mean(Vectors.pick(paths.sizes()[group], window))
                        * Vectors.mean(Vectors.pick(paths.sizes()[other], window))
                        * before
                        * after,
                Vectors.sum(gaps, before, gaps.length) / after - Vectors.sum(gaps, 0, before) / before));
    }

    public double weight(Predicate<Kind> kind) {
        return comparisons.stream()
                .filter(one -> kind.test(one.kind()))
                .mapToDouble(Comparison::weight)
                .sum();
    }

    /** The weighted mean of those comparisons. */
    public double estimate(Predicate<Kind> kind) {
        return comparisons.stream()
                        .filter(one -> kind.test(one.kind()))
                        .mapToDouble(one -> one.weight() * one.estimate())
                        .sum()
                / weight(kind);
    }

    public double shareOnTreated() {
        return weight(Kind::isAlreadyTreated);
    }
}
