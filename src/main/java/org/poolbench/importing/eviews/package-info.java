/** Reads the series of EViews workfiles. Neither format is published. */
@NullMarked
package org.poolbench.importing.eviews;

import org.jspecify.annotations.NullMarked;
