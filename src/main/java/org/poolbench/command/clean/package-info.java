/** The commands that clean data, each with a dialog that shows its effect first. */
@NullMarked
package org.poolbench.command.clean;

import org.jspecify.annotations.NullMarked;
