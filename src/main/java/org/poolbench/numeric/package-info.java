/** Least squares, decompositions and distributions on plain arrays. */
@NullMarked
package org.poolbench.numeric;

import org.jspecify.annotations.NullMarked;
