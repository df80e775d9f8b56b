/** The views of a difference-in-differences that estimate something of their own. */
@NullMarked
package org.poolbench.inference.policy;

import org.jspecify.annotations.NullMarked;
