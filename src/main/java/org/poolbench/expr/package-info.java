/** Expressions on series: parsing, evaluation, terms and samples. */
@NullMarked
package org.poolbench.expr;

import org.jspecify.annotations.NullMarked;
