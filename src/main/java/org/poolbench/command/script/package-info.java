/** The language of programs: control flow, scalars, matrices and tables. It knows estimates only by their results. */
@NullMarked
package org.poolbench.command.script;

import org.jspecify.annotations.NullMarked;
