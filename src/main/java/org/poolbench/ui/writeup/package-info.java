/** The dialog that turns equations into a chapter. */
@NullMarked
package org.poolbench.ui.writeup;

import org.jspecify.annotations.NullMarked;
