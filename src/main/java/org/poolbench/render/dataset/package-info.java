/** Writes the whole panel for other programs. */
@NullMarked
package org.poolbench.render.dataset;

import org.jspecify.annotations.NullMarked;
