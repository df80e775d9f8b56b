package org.poolbench.model;

/** A property of a method that tests, reports and forms go by, so that none of them needs to know the method. */
public enum Trait {
    /** Least squares or GLS on the panel's own rows, which the tests of effects and residuals assume. */
    LEAST_SQUARES,
    /** Linear in exogenous regressors, so that least squares can refit the same terms. */
    EXOGENOUS,
    /** One linear regression: it has Stata's layout, and a choice of correction for degrees of freedom. */
    ONE_REGRESSION,
    /** Two-stage least squares, with first stages to report. */
    TWO_STAGE,
    /** Cross-section effects drop out because the equation is differenced. */
    DIFFERENCED,
    /** The model has cross-section effects whatever the user chooses. */
    IMPLIES_UNIT_EFFECTS,
    /** Each unit's means are one observation. */
    UNIT_MEANS,
    /** The mean of y is the exponential of the equation, and the residuals are y less that mean. */
    LOG_LINEAR,
    /** The equation is that of a latent variable, and random effects are integrated out. */
    LATENT,
    /** The latent variable is seen only between limits. Residuals are y less its expected value, limits included. */
    CENSORED,
    /** The fit is a quantile of y and not its mean. Each main section is one quantile, and residuals are the first's. */
    QUANTILE,
    /** The first regressor is a treatment of 0 or 1, whose timing the views of a policy study read. */
    TREATMENT,
    /** The coefficients are a long-run relation in levels. The dynamics around it are fitted too, but are not in the terms. */
    LONG_RUN
}
