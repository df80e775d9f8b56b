/** Reads Stata's dta files. */
@NullMarked
package org.poolbench.importing.stata;

import org.jspecify.annotations.NullMarked;
