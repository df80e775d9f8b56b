package org.poolbench.regression;

import org.poolbench.numeric.Vectors;

/** The linear transformation W that leaves errors uncorrelated and of equal variance. */
public interface Whitening {
    Whitening NONE = x -> x;

    /** W x. The argument is left as it was, and may be returned. */
    double[] apply(double[] x);

    /** A weight for each observation. */
    record Diagonal(double[] weights) implements Whitening {
        @Override
        public double[] apply(double[] x) {
            return Vectors.times(weights, x);
        }
    }
}
