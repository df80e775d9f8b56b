package org.poolbench.model;

/**
 * The settings of feasible GLS: weights, an AR(1) transformation, or those of random effects.
 *
 * @param mundlak whether the units' means of the regressors are added to a random-effects model
 */
public record Gls(
        Weighting weighting,
        boolean iterated,
        SerialCorrection serial,
        VarianceMethod varianceMethod,
        boolean mundlak) {
    public static final Gls DEFAULT =
            new Gls(Weighting.NONE, false, SerialCorrection.NONE, VarianceMethod.SWAMY_ARORA, false);

    public Gls with(Weighting changed) {
        return new Gls(changed, iterated && changed != Weighting.NONE, serial, varianceMethod, mundlak);
    }

    public Gls with(SerialCorrection changed) {
        return new Gls(weighting, iterated, changed, varianceMethod, mundlak);
    }

    public Gls with(VarianceMethod changed) {
        return new Gls(weighting, iterated, serial, changed, mundlak);
    }

    public Gls withIterated(boolean changed) {
        return new Gls(weighting, changed, serial, varianceMethod, mundlak);
    }

    public Gls withMundlak(boolean changed) {
        return new Gls(weighting, iterated, serial, varianceMethod, changed);
    }

    public boolean isWeighted() {
        return weighting != Weighting.NONE;
    }

    public boolean isPraisWinsten() {
        return serial != SerialCorrection.NONE;
    }
}
