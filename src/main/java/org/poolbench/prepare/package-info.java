/** Changes that get a panel ready for estimation, and the check that suggests them. */
@NullMarked
package org.poolbench.prepare;

import org.jspecify.annotations.NullMarked;
