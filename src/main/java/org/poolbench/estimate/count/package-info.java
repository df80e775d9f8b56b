/** Models of counts and other outcomes that cannot be negative. */
@NullMarked
package org.poolbench.estimate.count;

import org.jspecify.annotations.NullMarked;
