/** Typed options, as commands write them in brackets. */
@NullMarked
package org.poolbench.option;

import org.jspecify.annotations.NullMarked;
