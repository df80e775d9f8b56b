/** From a detected layout to a panel: stack the cells, read the keys and numbers, and order the rows. */
@NullMarked
package org.poolbench.importing.build;

import org.jspecify.annotations.NullMarked;
