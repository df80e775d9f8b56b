/** From a file to a panel in three steps: decode it into grids, detect the layout, build the panel. */
@NullMarked
package org.poolbench.importing;

import org.jspecify.annotations.NullMarked;
