/** The import dialog. */
@NullMarked
package org.poolbench.ui.importer;

import org.jspecify.annotations.NullMarked;
