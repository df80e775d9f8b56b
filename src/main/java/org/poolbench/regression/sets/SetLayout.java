package org.poolbench.regression.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.ConnectedParts;
import org.poolbench.design.Grouping;
import org.poolbench.numeric.DisjointSets;

/**
 * How several sets of effects overlap. A set that a finer one spans is put aside. Of the others the largest, the major,
 * is eliminated by taking means. Each level of the remaining, minor sets gets a slot, and the slots of each connected
 * part follow one another.
 */
final class SetLayout {
    final Grouping major;
    final List<Grouping> minors;

    /** The observations in the order of the major levels, and where each level starts among them. */
    final int[] order;

    final int[] starts;

    /** For each minor set, the slot of each level, and that of each observation in {@link #order}. */
    final int[][] slotOfLevel;

    final int[][] slots;

    /** Where each connected part starts among the slots, and then their number. */
    final int[] parts;

    SetLayout(List<Grouping> sets) {
        List<Grouping> needed = new ArrayList<>();
        sets.stream()
                .sorted(Comparator.comparingInt(Grouping::count).reversed())
                .forEachOrdered(set -> {
                    if (needed.stream().noneMatch(finer -> finer.isNestedIn(set))) {
                        needed.add(set);
                    }
                });
        this.major = needed.get(0);
        this.minors = needed.subList(1, needed.size());
        this.order = major.sorted();
        this.starts = new int[major.count() + 1];
        for (int level = 0; level < major.count(); level++) {
            starts[level + 1] = starts[level] + major.size(level);
        }
        int[] firsts = new int[minors.size() + 1];
        for (int set = 0; set < minors.size(); set++) {
            firsts[set + 1] = firsts[set] + minors.get(set).count();
        }
        DisjointSets connected = connect(firsts);
        int[] byPart = IntStream.range(0, firsts[minors.size()])
                .boxed()
                .sorted(Comparator.comparingInt(connected::find))
                .mapToInt(Integer::intValue)
                .toArray();
        this.parts = IntStream.rangeClosed(0, byPart.length)
                .filter(slot -> slot == 0
                        || slot == byPart.length
                        || connected.find(byPart[slot]) != connected.find(byPart[slot - 1]))
                .toArray();
        int[] slotOf = new int[byPart.length];
        IntStream.range(0, byPart.length).forEach(slot -> slotOf[byPart[slot]] = slot);
        this.slotOfLevel = IntStream.range(0, minors.size())
                .mapToObj(set -> Arrays.copyOfRange(slotOf, firsts[set], firsts[set + 1]))
                .toArray(int[][]::new);
        this.slots = IntStream.range(0, minors.size())
                .parallel()
                .mapToObj(set -> slotsInOrder(minors.get(set), slotOfLevel[set]))
                .toArray(int[][]::new);
    }

    /** Joins the minor levels that share a major one, with those of each set numbered from its entry of {@code firsts}. */
    private DisjointSets connect(int[] firsts) {
        DisjointSets connected = new DisjointSets(firsts[minors.size()]);
        for (int level = 0; level < major.count() && connected.count() > 1; level++) {
            int[] joined = new int[major.size(level) * minors.size()];
            for (int set = 0, at = 0; set < minors.size(); set++) {
                Grouping minor = minors.get(set);
                for (int i = starts[level]; i < starts[level + 1]; i++) {
                    joined[at++] = firsts[set] + minor.levelOf(order[i]);
                }
            }
            connected.join(joined);
        }
        return connected;
    }

    private int[] slotsInOrder(Grouping minor, int[] slotOf) {
        int[] inOrder = new int[order.length];
        for (int i = 0; i < inOrder.length; i++) {
            inOrder[i] = slotOf[minor.levelOf(order[i])];
        }
        return inOrder;
    }

    int slotCount() {
        return parts[parts.length - 1];
    }

    int levels() {
        return major.count() + slotCount();
    }

    /** Roughly the multiplications that forming and factorising the slots' equations takes; scattered ones count several times. */
    double costOfFactoring() {
        double forming = Arrays.stream(major.sizes())
                .map(size -> Math.min(size * minors.size(), slotCount()))
                .map(met -> 3 * met * met)
                .sum();
        return forming
                + IntStream.range(1, parts.length)
                        .mapToDouble(part -> Math.pow(parts[part] - parts[part - 1], 3) / 6)
                        .sum();
    }

    /**
     * Each set loses at least one level for every part into which it and some larger set fall. That is exact for two sets.
     *
     * <p>Abowd, Creecy and Kramarz (2002); Correia (2017), <i>Linear models with high-dimensional fixed effects</i>.
     */
    int rankAtMost() {
        if (minors.size() <= 1) {
            return levels() - (parts.length - 1);
        }
        return levels()
                - IntStream.range(0, minors.size())
                        .map(set -> Stream.concat(
                                        Stream.of(major), minors.stream().limit(set))
                                .mapToInt(larger -> ConnectedParts.oneLevelOfEachPart(larger, minors.get(set)).length)
                                .max()
                                .orElseThrow())
                        .sum();
    }
}
