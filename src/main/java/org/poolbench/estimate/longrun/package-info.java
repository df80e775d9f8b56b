/** Estimators of a long-run relation between series that may have unit roots. */
@NullMarked
package org.poolbench.estimate.longrun;

import org.jspecify.annotations.NullMarked;
