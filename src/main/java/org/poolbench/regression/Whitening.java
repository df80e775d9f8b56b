package org.poolbench.regression;

import java.util.Arrays;
import org.poolbench.design.Design;
import org.poolbench.design.RowStructure;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;

/** The linear transformation W that leaves errors uncorrelated and of equal variance. */
public interface Whitening {
    Whitening NONE = x -> x;

    /** W x. The argument is left as it was, and may be returned. */
    double[] apply(double[] x);

    /** The length of W x. */
    default double norm(double[] x) {
        return Vectors.norm(apply(x));
    }

    /** A weight for each observation. */
    record Diagonal(double[] weights) implements Whitening {
        @Override
        public double[] apply(double[] x) {
            return Vectors.times(weights, x);
        }

        @Override
        public double norm(double[] x) {
            double squares = 0;
            for (int i = 0; i < x.length; i++) {
                squares += weights[i] * x[i] * (weights[i] * x[i]);
            }
            return Math.sqrt(squares);
        }
    }

    /** Whether it combines observations from different levels of a dimension. */
    default boolean mixes(Dimension dimension) {
        return false;
    }

    /** This transformation, and then another. */
    default Whitening then(Whitening next) {
        if (equals(NONE) || next.equals(NONE)) {
            return equals(NONE) ? next : this;
        }
        return this instanceof Diagonal first && next instanceof Diagonal second
                ? new Diagonal(Vectors.times(first.weights(), second.weights()))
                : new Chain(this, next);
    }

    record Chain(Whitening first, Whitening second) implements Whitening {
        @Override
        public double[] apply(double[] x) {
            return second.apply(first.apply(x));
        }

        @Override
        public boolean mixes(Dimension dimension) {
            return first.mixes(dimension) || second.mixes(dimension);
        }
    }

    /** What a design's own structure asks for: the Prais-Winsten transformation, and then its row weights. */
    static Whitening of(Design design) {
        RowStructure structure = design.structure();
        return structure
                .autocorrelation()
                .<Whitening>map(rho -> new PraisWinsten(design.observations(), rho))
                .orElse(NONE)
                .then(structure
                        .weights()
                        .<Whitening>map(weights -> new Diagonal(
                                Arrays.stream(weights).map(Math::sqrt).toArray()))
                        .orElse(NONE));
    }
}
