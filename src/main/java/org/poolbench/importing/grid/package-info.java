/** Cells as a file holds them, before any meaning is given to them. */
@NullMarked
package org.poolbench.importing.grid;

import org.jspecify.annotations.NullMarked;
