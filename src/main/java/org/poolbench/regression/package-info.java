/** The kernel: absorbing effects, least squares, whitening and covariances. */
@NullMarked
package org.poolbench.regression;

import org.jspecify.annotations.NullMarked;
