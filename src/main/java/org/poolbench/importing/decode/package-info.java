/** Bytes and their encodings, for the readers of every format. */
@NullMarked
package org.poolbench.importing.decode;

import org.jspecify.annotations.NullMarked;
