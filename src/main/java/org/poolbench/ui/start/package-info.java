/** The screen that is shown while nothing is open. */
@NullMarked
package org.poolbench.ui.start;

import org.jspecify.annotations.NullMarked;
