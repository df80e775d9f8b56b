package org.poolbench.design;

import java.util.stream.IntStream;
import org.poolbench.numeric.DisjointSets;

/** The parts of a panel that share no unit and no period. */
public final class ConnectedParts {
    private ConnectedParts() {}

    public static int parts(Observations observations) {
        return oneLevelOfEachPart(observations.units(), observations.periods()).length;
    }

    /** Levels of the minor grouping. */
    public static int[] oneLevelOfEachPart(Grouping major, Grouping minor) {
        DisjointSets parts = new DisjointSets(minor.count());
        for (int level = 0; level < major.count() && parts.count() > 1; level++) {
            parts.join(major.levelsIn(minor, level));
        }
        return IntStream.range(0, minor.count())
                .filter(level -> parts.find(level) == level)
                .toArray();
    }
}
