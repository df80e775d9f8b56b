/** The commands that make an empty workfile and pools, and read pool data into them. */
@NullMarked
package org.poolbench.command.pool;

import org.jspecify.annotations.NullMarked;
