package org.poolbench.regression;

import org.poolbench.design.Grouping;
import org.poolbench.numeric.Vectors;

/** For each observation, the inverse of its relative variance. Equal weights take no array and no multiplying. */
public sealed interface RowWeights {
    RowWeights EQUAL = new Equal();

    /** The sum of the weights in each level. */
    double[] totals(Grouping groups);

    /** The weighted sum of {@code x} in each level. */
    double[] sums(Grouping groups, double[] x);

    /** For each level, the weighted sum of the values that another grouping gives to its observations. */
    double[] gather(Grouping groups, Grouping from, double[] values);

    /** The weights of one level's observations. */
    double[] of(Grouping groups, int level);

    record Equal() implements RowWeights {
        @Override
        public double[] totals(Grouping groups) {
            return groups.sizes();
        }

        @Override
        public double[] sums(Grouping groups, double[] x) {
            return groups.sums(x);
        }

        @Override
        public double[] gather(Grouping groups, Grouping from, double[] values) {
            return groups.gather(from, values);
        }

        @Override
        public double[] of(Grouping groups, int level) {
            return Vectors.filled(groups.size(level), 1);
        }
    }

    record Given(double[] weights) implements RowWeights {
        @Override
        public double[] totals(Grouping groups) {
            return groups.sums(weights);
        }

        @Override
        public double[] sums(Grouping groups, double[] x) {
            return groups.sums(x, weights);
        }

        @Override
        public double[] gather(Grouping groups, Grouping from, double[] values) {
            return groups.gather(from, values, weights);
        }

        @Override
        public double[] of(Grouping groups, int level) {
            return groups.part(level, weights);
        }
    }
}
