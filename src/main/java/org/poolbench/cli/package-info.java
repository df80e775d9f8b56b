/** The command line. Nothing here loads JavaFX. */
@NullMarked
package org.poolbench.cli;

import org.jspecify.annotations.NullMarked;
