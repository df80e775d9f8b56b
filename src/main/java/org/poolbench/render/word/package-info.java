/** The pieces of a Word file, written as Office Open XML. */
@NullMarked
package org.poolbench.render.word;

import org.jspecify.annotations.NullMarked;
