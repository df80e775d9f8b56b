/** Tests of whether series with unit roots keep together in the long run. */
@NullMarked
package org.poolbench.inference.cointegration;

import org.jspecify.annotations.NullMarked;
