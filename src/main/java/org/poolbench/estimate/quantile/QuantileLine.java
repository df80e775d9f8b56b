package org.poolbench.estimate.quantile;

import java.util.function.Supplier;

/** The fit of one quantile. It is unique if no other coefficients fit as well. */
record QuantileLine(double quantile, double[] coefficients, Supplier<double[]> residuals, boolean unique) {}
