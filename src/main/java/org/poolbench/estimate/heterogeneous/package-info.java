/** Estimators that let every unit have its own slopes. */
@NullMarked
package org.poolbench.estimate.heterogeneous;

import org.jspecify.annotations.NullMarked;
