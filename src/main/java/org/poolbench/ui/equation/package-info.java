/** The tab of an equation. */
@NullMarked
package org.poolbench.ui.equation;

import org.jspecify.annotations.NullMarked;
