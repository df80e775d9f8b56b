/** Shows any report on the screen, and copies and exports it. */
@NullMarked
package org.poolbench.ui.view;

import org.jspecify.annotations.NullMarked;
