/** The neutral form of any output: blocks, tables, charts and data for programs. */
@NullMarked
package org.poolbench.document;

import org.jspecify.annotations.NullMarked;
