package org.poolbench.model;

import org.poolbench.message.Choice;

/** The estimator of the coefficients' covariance. */
public enum CovarianceKind implements Choice {
    ORDINARY("ordinary", "model.cov-ordinary"),
    UNIT_CLUSTER("cxcluster", "model.cov-cxcluster"),
    PERIOD_CLUSTER("percluster", "model.cov-percluster"),
    TWO_WAY_CLUSTER("bothcluster", "model.cov-bothcluster"),
    SERIES_CLUSTER("cluster", "model.cov-cluster"),
    WHITE_DIAGONAL("stackedwhite", "model.cov-stackedwhite"),
    WHITE_PERIOD("perwhite", "model.cov-perwhite"),
    WHITE_CROSS_SECTION("cxwhite", "model.cov-cxwhite"),
    UNIT_SUR("cxsur", "model.cov-cxsur"),
    UNIT_DIAGONAL("cxdiag", "model.cov-cxdiag"),
    PERIOD_SUR("persur", "model.cov-persur"),
    PERIOD_DIAGONAL("perdiag", "model.cov-perdiag"),
    DRISCOLL_KRAAY("dk", "model.cov-dk"),
    BOOTSTRAP("boot", "model.cov-boot");

    private final Wording wording;

    CovarianceKind(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public boolean takesClusters() {
        return this == SERIES_CLUSTER || this == BOOTSTRAP;
    }
}
