/** The commands that read and write files. */
@NullMarked
package org.poolbench.command.file;

import org.jspecify.annotations.NullMarked;
