/** One rule for each layout. A rule says where a table keeps its units, its periods and the names of its series. */
@NullMarked
package org.poolbench.importing.layout;

import org.jspecify.annotations.NullMarked;
