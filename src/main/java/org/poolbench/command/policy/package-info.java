/** The analyses of a difference-in-differences. */
@NullMarked
package org.poolbench.command.policy;

import org.jspecify.annotations.NullMarked;
