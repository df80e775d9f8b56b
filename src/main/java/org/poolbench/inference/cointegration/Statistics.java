package org.poolbench.inference.cointegration;

import java.util.List;

/** A test's statistics as a function of the units' y, with the regressors fixed. */
interface Statistics {
    /** @param upper whether large values reject, and not small ones */
    record Name(String key, String labelKey, boolean upper) {
        Name(String key, String labelKey) {
            this(key, labelKey, false);
        }
    }

    /** The last one gives the verdict. */
    List<Name> names();

    /** In the order of the names. */
    double[] of(List<double[]> ys);
}
