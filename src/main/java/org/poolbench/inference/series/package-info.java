/** Descriptive statistics and unit-root tests. */
@NullMarked
package org.poolbench.inference.series;

import org.jspecify.annotations.NullMarked;
