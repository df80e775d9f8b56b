/** The data sheet, and the dialogs that make series and set the sample. */
@NullMarked
package org.poolbench.ui.data;

import org.jspecify.annotations.NullMarked;
