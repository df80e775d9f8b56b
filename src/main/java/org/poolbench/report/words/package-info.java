/** Series, terms and coefficients in a reader's words. */
@NullMarked
package org.poolbench.report.words;

import org.jspecify.annotations.NullMarked;
