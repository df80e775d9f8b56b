/** Analyses of an estimated equation: marginal effects, mediation, groups, predictions and influence. */
@NullMarked
package org.poolbench.inference.post;

import org.jspecify.annotations.NullMarked;
