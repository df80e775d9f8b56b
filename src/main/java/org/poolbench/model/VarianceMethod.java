package org.poolbench.model;

import org.poolbench.message.Choice;

/** How the variance components of random effects are estimated. */
public enum VarianceMethod implements Choice {
    SWAMY_ARORA("sa", "model.swamy-arora"),
    WALLACE_HUSSAIN("wh", "model.wallace-hussain"),
    WANSBEEK_KAPTEYN("wk", "model.wansbeek-kapteyn"),
    NERLOVE("nerlove", "model.nerlove"),
    WOOLDRIDGE("wooldridge", "model.wooldridge"),
    MAXIMUM_LIKELIHOOD("ml", "model.maximum-likelihood");

    private final Wording wording;

    VarianceMethod(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public boolean isOneWayOnly() {
        return this == NERLOVE || this == WOOLDRIDGE || this == MAXIMUM_LIKELIHOOD;
    }
}
