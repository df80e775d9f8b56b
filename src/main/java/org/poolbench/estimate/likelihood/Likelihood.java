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

    /**
     * The rows of one term of the sum.
     *
     * @param weights what each row's log-likelihood is multiplied by; all 1 unless the rows are independent
     */
    record Rows(double[][] x, double[] y, double[] weights) {}

    Part of(Rows rows, double[] parameters);

    /** The likelihood of independent outcomes. */
    static Likelihood pooled(Density density) {
        return (rows, b) -> {
            Part sums = Part.zero(b.length);
            double value = 0;
            for (int t = 0; t < rows.y().length; t++) {
                double[] x = rows.x()[t];
                double weight = rows.weights()[t];
                Density.Outcome outcome = density.outcome(rows.y()[t], Vectors.dot(x, b));
                value += weight * outcome.logProbability();
                Vectors.addScaled(sums.score(), weight * outcome.slope(), x);
                Matrices.addOuter(sums.information(), weight * outcome.curvature(), x);
            }
            return new Part(value, sums.score(), sums.information());
        };
    }
}
