/** The views of a difference-in-differences, for the window and for a chapter. */
@NullMarked
package org.poolbench.report.policy;

import org.jspecify.annotations.NullMarked;
