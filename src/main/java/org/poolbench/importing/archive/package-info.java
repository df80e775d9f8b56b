/** Finds the data in zip and gz files. */
@NullMarked
package org.poolbench.importing.archive;

import org.jspecify.annotations.NullMarked;
