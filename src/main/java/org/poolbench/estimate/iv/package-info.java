/** Two-stage least squares and the estimators built on it. */
@NullMarked
package org.poolbench.estimate.iv;

import org.jspecify.annotations.NullMarked;
