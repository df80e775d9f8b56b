package org.poolbench.estimate.likelihood;

import java.util.Arrays;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;

/** A log-likelihood that is a sum over units. */
interface Likelihood {
    /**
     * One unit's part of it, or the whole. The information is minus the Hessian. It is a plain array because it is
     * summed in place for every observation and quadrature node, which a library matrix does far more slowly.
     */
    record Part(double value, double[] score, double[][] information) {
        static Part zero(int parameters) {
            return new Part(0, new double[parameters], new double[parameters][parameters]);
        }

        Part plus(Part other) {
            double[][] sum = new double[score.length][];
            Arrays.setAll(sum, j -> Vectors.plus(information[j], other.information[j]));
            return new Part(value + other.value, Vectors.plus(score, other.score), sum);
        }
    }

    /** @param x a unit's rows of regressors */
    Part of(double[][] x, double[] y, double[] parameters);

    /** The likelihood of independent outcomes: Σₜ ln F((2yₜ − 1)xₜ′b). */
    static Likelihood pooled(Link link) {
        return (x, y, b) -> {
            Part sums = Part.zero(b.length);
            double value = 0;
            for (int t = 0; t < y.length; t++) {
                Link.Outcome outcome = link.outcome(y[t], Vectors.dot(x[t], b));
                value += outcome.logProbability();
                Vectors.addScaled(sums.score(), outcome.slope(), x[t]);
                Matrices.addOuter(sums.information(), outcome.curvature(), x[t]);
            }
            return new Part(value, sums.score(), sums.information());
        };
    }
}
