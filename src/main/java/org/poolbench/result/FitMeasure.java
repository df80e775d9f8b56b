package org.poolbench.result;

import org.poolbench.message.Keys;

/** A number that describes a fit. Its {@link #key()} appears in JSON, so a constant is never renamed. */
public enum FitMeasure {
    OBSERVATIONS,
    CROSS_SECTIONS,
    PERIODS,
    RESIDUAL_DF,
    INSTRUMENTS,
    PSEUDO_R2,
    R2,
    ADJUSTED_R2,
    SE_REGRESSION,
    SSR,
    LOG_LIKELIHOOD,
    F,
    PROB_F,
    MEAN_DEPENDENT,
    SD_DEPENDENT,
    AIC,
    SCHWARZ,
    HANNAN_QUINN,
    DURBIN_WATSON,
    R2_WITH_EFFECTS,
    SSR_WITH_EFFECTS,
    R2_WITHIN,
    R2_BETWEEN,
    R2_OVERALL,
    CORR_EFFECTS_FIT,
    SLOPES_DF,
    SLOPES_F,
    SLOPES_CHI2,
    PROB_SLOPES,
    EFFECTS_DF,
    EFFECTS_F,
    PROB_EFFECTS,
    AR_COEFFICIENT,
    LAG_FIXED_EFFECTS,
    LAG_POOLED,
    LEFT_CENSORED,
    UNCENSORED,
    RIGHT_CENSORED,
    LATENT_SD,
    QUANTILE,
    QUANTILE_R2,
    QUANTILE_LOSS;

    public String key() {
        return Keys.camel(this);
    }
}
