/** Reports as LaTeX, and the text and fonts of any LaTeX document. */
@NullMarked
package org.poolbench.render.latex;

import org.jspecify.annotations.NullMarked;
