/** Any number of crossed sets of fixed effects, solved without forming their dummies. */
@NullMarked
package org.poolbench.regression.sets;

import org.jspecify.annotations.NullMarked;
