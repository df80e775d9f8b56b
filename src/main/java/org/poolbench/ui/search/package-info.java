/** The search for an action by any of its names. */
@NullMarked
package org.poolbench.ui.search;

import org.jspecify.annotations.NullMarked;
