/** Translatable text, notes and user errors. */
@NullMarked
package org.poolbench.message;

import org.jspecify.annotations.NullMarked;
