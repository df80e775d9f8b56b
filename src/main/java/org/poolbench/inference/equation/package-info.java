/** The tests of one equation. */
@NullMarked
package org.poolbench.inference.equation;

import org.jspecify.annotations.NullMarked;
