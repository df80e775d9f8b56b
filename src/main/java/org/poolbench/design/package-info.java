/** From a specification and a panel to the rows and columns that are fitted. */
@NullMarked
package org.poolbench.design;

import org.jspecify.annotations.NullMarked;
