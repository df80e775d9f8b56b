/** Tells which units of two files are the same. */
@NullMarked
package org.poolbench.importing.match;

import org.jspecify.annotations.NullMarked;
