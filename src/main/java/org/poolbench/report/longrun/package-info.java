/** Unit roots, cointegration and causality, for the window and for a chapter. */
@NullMarked
package org.poolbench.report.longrun;

import org.jspecify.annotations.NullMarked;
