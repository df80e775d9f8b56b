package org.poolbench.model;

/** The settings of feasible GLS: weights, or the variance components of random effects. */
public record Gls(Weighting weighting, boolean iterated, VarianceMethod varianceMethod) {
    public static final Gls DEFAULT = new Gls(Weighting.NONE, false, VarianceMethod.SWAMY_ARORA);

    public boolean isWeighted() {
        return weighting != Weighting.NONE;
    }
}
