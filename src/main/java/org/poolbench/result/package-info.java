/** What estimation gives back. */
@NullMarked
package org.poolbench.result;

import org.jspecify.annotations.NullMarked;
