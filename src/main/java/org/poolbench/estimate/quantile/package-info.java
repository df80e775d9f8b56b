/** Quantile regression, pooled and with fixed effects. */
@NullMarked
package org.poolbench.estimate.quantile;

import org.jspecify.annotations.NullMarked;
