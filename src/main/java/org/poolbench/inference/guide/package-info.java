/** Choosing among the classic estimators. */
@NullMarked
package org.poolbench.inference.guide;

import org.jspecify.annotations.NullMarked;
