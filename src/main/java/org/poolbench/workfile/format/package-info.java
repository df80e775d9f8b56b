/** The {@code .pool} file, as docs/workfile.md describes it. Every key is spelled out here, so renaming a class or a field never changes the format. */
@NullMarked
package org.poolbench.workfile.format;

import org.jspecify.annotations.NullMarked;
