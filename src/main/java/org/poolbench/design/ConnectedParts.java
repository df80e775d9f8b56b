package org.poolbench.design;

import java.util.stream.IntStream;

/** The parts of a panel that share no unit and no period. */
public final class ConnectedParts {
    private ConnectedParts() {}

    public static int parts(Observations observations) {
        return oneLevelOfEachPart(observations.units(), observations.periods()).length;
    }

    /** Levels of the minor grouping. */
    public static int[] oneLevelOfEachPart(Grouping major, Grouping minor) {
        int[] parent = IntStream.range(0, minor.count()).toArray();
        int parts = parent.length;
        for (int level = 0; level < major.count() && parts > 1; level++) {
            int[] joined = major.levelsIn(minor, level);
            int first = partOf(parent, joined[0]);
            for (int other : joined) {
                int part = partOf(parent, other);
                parts -= part == first ? 0 : 1;
                parent[part] = first;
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
}
