package org.poolbench.result;

import java.util.Map;
import org.poolbench.model.Dimension;

/** The variances of the parts of the error. A dimension without an entry has no such part. */
public record ErrorComponents(double idiosyncratic, Map<Dimension, Double> effects) {
    public double of(Dimension dimension) {
        return effects.getOrDefault(dimension, 0.0);
    }

    /** A variance as a share of the total: ρ. */
    public double share(double variance) {
        return variance / (idiosyncratic + of(Dimension.UNIT) + of(Dimension.PERIOD));
    }

    /** The part of its mean that GLS subtracts from a level with so many observations. */
    public double theta(Dimension dimension, double size) {
        return 1 - Math.sqrt(idiosyncratic / (idiosyncratic + size * of(dimension)));
    }

    public double penalty(Dimension dimension) {
        return idiosyncratic / of(dimension);
    }
}
