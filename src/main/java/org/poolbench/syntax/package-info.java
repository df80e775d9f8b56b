/** The text of commands: their shape, their options, and a model written as a command. */
@NullMarked
package org.poolbench.syntax;

import org.jspecify.annotations.NullMarked;
