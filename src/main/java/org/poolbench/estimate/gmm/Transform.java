package org.poolbench.estimate.gmm;

import org.poolbench.message.Choice;
import org.poolbench.model.ModelSpec;

/**
 * How GMM removes the units' effects.
 *
 * <p>Arellano and Bover (1995), <i>Journal of Econometrics</i> 68.
 */
enum Transform implements Choice {
    DIFFERENCES("fd", "estimate.gmm.differences"),

    /** A row less the mean of the unit's m later rows, times √(m/(m + 1)), which leaves independent errors independent. */
    ORTHOGONAL_DEVIATIONS("fod", "estimate.gmm.deviations");

    private final Wording wording;

    Transform(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    static Transform of(ModelSpec spec) {
        return spec.own().options().value(Gmm.TRANSFORM);
    }

    /** The variance of a transformed error over that of one in levels. */
    double varianceRatio() {
        return this == DIFFERENCES ? 2 : 1;
    }
}
