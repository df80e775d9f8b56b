package org.poolbench.inference.policy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nearest-neighbour matching on a score. Without replacement the treated choose from the highest score down, one control each in
 * every round, so that those who are hardest to match go first.
 *
 * @param caliper the greatest distance, in standard deviations of the score
 */
public record Neighbours(int count, double caliper, boolean withReplacement) {
    public record Pair(int treated, int control) {}

    /** @param width the caliper in the units of the score */
    List<Pair> pairs(double[] score, double[] treated, double width) {
        Comparator<Integer> byScore =
                Comparator.<Integer>comparingDouble(unit -> score[unit]).thenComparing(unit -> unit);
        List<Integer> choosing = IntStream.range(0, score.length)
                .filter(unit -> treated[unit] == 1)
                .boxed()
                .sorted(byScore.reversed())
                .toList();
        NavigableSet<Integer> free = IntStream.range(0, score.length)
                .filter(unit -> treated[unit] == 0)
                .boxed()
                .collect(Collectors.toCollection(() -> new TreeSet<>(byScore)));
        List<Pair> pairs = new ArrayList<>();
        for (int round = 0; round < (withReplacement ? 1 : count); round++) {
            for (int unit : choosing) {
                int wanted = withReplacement ? count : 1;
                ToDoubleFunction<Integer> distance = other -> Math.abs(score[other] - score[unit]);
                List<Integer> nearest = Stream.concat(
                                free.headSet(unit, false).descendingSet().stream()
                                        .limit(wanted),
                                free.tailSet(unit, false).stream().limit(wanted))
                        .filter(other -> distance.applyAsDouble(other) <= width)
                        .sorted(Comparator.comparingDouble(distance))
                        .limit(wanted)
                        .toList();
                nearest.forEach(control -> pairs.add(new Pair(unit, control)));
                if (!withReplacement) {
                    nearest.forEach(free::remove);
                }
            }
        }
        return pairs;
    }
}
