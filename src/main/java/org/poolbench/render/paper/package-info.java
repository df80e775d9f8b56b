/** Typesets a chapter as Word, LaTeX or HTML. */
@NullMarked
package org.poolbench.render.paper;

import org.jspecify.annotations.NullMarked;
