/** The commands that make, change and show series, and set the sample. */
@NullMarked
package org.poolbench.command.data;

import org.jspecify.annotations.NullMarked;
