/** Least squares and GLS, and the result of any single linear regression. */
@NullMarked
package org.poolbench.estimate.linear;

import org.jspecify.annotations.NullMarked;
