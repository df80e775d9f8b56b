/** The analyses of an equation, as commands. */
@NullMarked
package org.poolbench.command.post;

import org.jspecify.annotations.NullMarked;
