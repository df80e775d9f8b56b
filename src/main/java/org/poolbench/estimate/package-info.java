/** From a specification to a result: design, transformation, least squares, covariance. */
@NullMarked
package org.poolbench.estimate;

import org.jspecify.annotations.NullMarked;
