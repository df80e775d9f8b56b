/** Hypothesis tests, descriptive statistics and the choice of a model. */
@NullMarked
package org.poolbench.inference;

import org.jspecify.annotations.NullMarked;
