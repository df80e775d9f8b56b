/** The parts of the main window, and the actions of its menus. */
@NullMarked
package org.poolbench.ui.main;

import org.jspecify.annotations.NullMarked;
