/** Several files as one panel, and a file merged into or appended to the open panel. */
@NullMarked
package org.poolbench.importing.combine;

import org.jspecify.annotations.NullMarked;
