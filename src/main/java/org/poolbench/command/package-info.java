/** Runs commands on a workspace. The window and the command line both do their work through these. */
@NullMarked
package org.poolbench.command;

import org.jspecify.annotations.NullMarked;
