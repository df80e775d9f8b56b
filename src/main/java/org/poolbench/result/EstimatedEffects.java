package org.poolbench.result;

import org.poolbench.design.Grouping;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;

/**
 * The estimated effects of one dimension, by level.
 *
 * @param stdErrors of the whole intercept for fixed effects, and of the prediction for random ones; NaN if unknown
 */
public record EstimatedEffects(
        Dimension dimension, EffectKind kind, Grouping levels, double constant, double[] effects, double[] stdErrors) {
    public double intercept(int level) {
        return constant + effects[level];
    }
}
