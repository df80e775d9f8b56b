/** Finds the table in a sheet, among titles, notes and blank rows, and profiles its columns. */
@NullMarked
package org.poolbench.importing.table;

import org.jspecify.annotations.NullMarked;
