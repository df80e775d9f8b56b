/** Reads SPSS system files, as PSPP's developer guide describes them. */
@NullMarked
package org.poolbench.importing.spss;

import org.jspecify.annotations.NullMarked;
