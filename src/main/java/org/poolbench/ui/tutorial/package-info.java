/** The tutorial, which leads through the real window. */
@NullMarked
package org.poolbench.ui.tutorial;

import org.jspecify.annotations.NullMarked;
