package org.poolbench.inference.policy;

import org.poolbench.inference.post.Confidence;
import org.poolbench.numeric.Tails;
import org.poolbench.result.Coefficient;

/**
 * An effect whose standard error has no small-sample factor.
 *
 * @param clusters those on the smaller side of its comparison
 */
public record Effect(Coefficient coefficient, int clusters) {
    public static final int AMPLE_CLUSTERS = 50;

    /** With few clusters on either side, t on their number less one keeps the level that z would not. */
    public Confidence confidence(double level) {
        return clusters < 2
                ? new Confidence(level, Double.NaN, Double.NaN)
                : Confidence.of(level, clusters < AMPLE_CLUSTERS ? clusters - 1 : Tails.NORMAL);
    }
}
