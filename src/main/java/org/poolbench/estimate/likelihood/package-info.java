/** Estimators that maximise a likelihood. */
@NullMarked
package org.poolbench.estimate.likelihood;

import org.jspecify.annotations.NullMarked;
