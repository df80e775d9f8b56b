/** The analyses of an equation, as documents. */
@NullMarked
package org.poolbench.report.post;

import org.jspecify.annotations.NullMarked;
