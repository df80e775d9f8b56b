/** Where lines break and how wide columns are, for every format that is set on pages. */
@NullMarked
package org.poolbench.render.layout;

import org.jspecify.annotations.NullMarked;
