/** The tutorial, and the explanations of estimators and tests. */
@NullMarked
package org.poolbench.ui.help;

import org.jspecify.annotations.NullMarked;
