/** The entry point. All Java packages are internal: the public contract is the command line and the workfile. */
@NullMarked
package org.poolbench;

import org.jspecify.annotations.NullMarked;
