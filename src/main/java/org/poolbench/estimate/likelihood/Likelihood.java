package org.poolbench.estimate.likelihood;

import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;

/** A log-likelihood that is a sum over units. */
interface Likelihood {
    /** One unit's part of it, or the whole. The information is minus the Hessian. */
    record Part(double value, double[] score, double[][] information) {
        static Part zero(int parameters) {
            return new Part(0, new double[parameters], new double[parameters][parameters]);
        }

        Part plus(Part other) {
            double[] sum = score.clone();
            Vectors.addScaled(sum, 1, other.score);
            return new Part(value + other.value, sum, Matrices.plus(information, 1, other.information));
        }
    }

    /** @param x a unit's rows of regressors */
    Part of(double[][] x, double[] y, double[] parameters);

    /** The likelihood of independent outcomes. */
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
