/** Difference-in-differences, with the event study and the decomposition that its output draws on. */
@NullMarked
package org.poolbench.estimate.policy;

import org.jspecify.annotations.NullMarked;
