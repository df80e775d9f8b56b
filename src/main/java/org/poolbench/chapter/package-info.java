/** Composes a results chapter from the equations of a workfile. */
@NullMarked
package org.poolbench.chapter;

import org.jspecify.annotations.NullMarked;
