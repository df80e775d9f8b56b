/** Dynamic panel GMM. */
@NullMarked
package org.poolbench.estimate.gmm;

import org.jspecify.annotations.NullMarked;
