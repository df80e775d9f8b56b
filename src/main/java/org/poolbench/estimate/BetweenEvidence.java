package org.poolbench.estimate;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.poolbench.design.Clusters;
import org.poolbench.numeric.Tails;

/**
 * Whether there are enough groups for a test that sets between slopes against within ones, as Hausman's and Mundlak's
 * do. The between variance comes from one observation a group, however many rows there are.
 */
public final class BetweenEvidence {
    private static final double NOMINAL = 0.05;
    private static final double TOLERATED = 0.1;

    /** In simulation, 30 clusters for three slopes reject 13% of true null hypotheses, and 60 stay under 10%. */
    private static final int CLUSTERS_FOR_A_SLOPE = 20;

    private BetweenEvidence() {}

    /** With ordinary errors, χ²/q is close to F(q, N − q − 1). That gives how often the χ² test rejects at 5%. */
    public static boolean isTooThin(int groups, int slopes) {
        double critical = new ChiSquaredDistribution(null, slopes).inverseCumulativeProbability(1 - NOMINAL);
        return groups <= slopes + 1 || Tails.fAbove(critical / slopes, slopes, groups - slopes - 1) > TOLERATED;
    }

    public static boolean isTooThin(Clusters clusters, int slopes) {
        return clusters.count() < CLUSTERS_FOR_A_SLOPE * slopes;
    }
}
