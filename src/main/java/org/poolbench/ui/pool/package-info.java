/** The dialogs that follow the steps of EViews: a new workfile, a pool, and the import of pool data. */
@NullMarked
package org.poolbench.ui.pool;

import org.jspecify.annotations.NullMarked;
