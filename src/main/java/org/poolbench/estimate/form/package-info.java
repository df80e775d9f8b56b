/** How a dialog edits a specification, without the dialog. */
@NullMarked
package org.poolbench.estimate.form;

import org.jspecify.annotations.NullMarked;
