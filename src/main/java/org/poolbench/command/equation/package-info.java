/** The commands that estimate, show, test and compare equations. */
@NullMarked
package org.poolbench.command.equation;

import org.jspecify.annotations.NullMarked;
