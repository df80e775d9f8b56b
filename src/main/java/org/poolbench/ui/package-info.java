/** The window. Only this package and those below it use JavaFX; there is one for each screen. */
@NullMarked
package org.poolbench.ui;

import org.jspecify.annotations.NullMarked;
