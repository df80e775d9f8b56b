/** One reader for each file format. A format is recognised by its content, never by its extension. */
@NullMarked
package org.poolbench.importing.format;

import org.jspecify.annotations.NullMarked;
