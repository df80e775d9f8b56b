/** Numbers and periods as people spell them. */
@NullMarked
package org.poolbench.importing.value;

import org.jspecify.annotations.NullMarked;
