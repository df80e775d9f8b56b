/** The tests on series that a panel with many periods needs. */
@NullMarked
package org.poolbench.command.longrun;

import org.jspecify.annotations.NullMarked;
