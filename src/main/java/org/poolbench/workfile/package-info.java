/** The workspace and its file. */
@NullMarked
package org.poolbench.workfile;

import org.jspecify.annotations.NullMarked;
