/** The commands that describe, graph and test series. */
@NullMarked
package org.poolbench.command.describe;

import org.jspecify.annotations.NullMarked;
