/** The Estimate dialog. */
@NullMarked
package org.poolbench.ui.estimation;

import org.jspecify.annotations.NullMarked;
