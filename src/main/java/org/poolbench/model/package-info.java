/** What the user asks for: a specification with its terms, effects and standard errors. */
@NullMarked
package org.poolbench.model;

import org.jspecify.annotations.NullMarked;
