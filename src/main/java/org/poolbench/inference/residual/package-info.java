/** Tests of the residuals, and the bootstraps that judge those whose textbook p-values cannot be trusted. */
@NullMarked
package org.poolbench.inference.residual;

import org.jspecify.annotations.NullMarked;
