/** The command log and the program editor. */
@NullMarked
package org.poolbench.ui.commands;

import org.jspecify.annotations.NullMarked;
