/** A text to be typeset, with numbered tables, figures and equations, in no particular format. */
@NullMarked
package org.poolbench.document.paper;

import org.jspecify.annotations.NullMarked;
