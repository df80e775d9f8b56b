package org.poolbench.result;

import org.poolbench.design.Observations;
import org.poolbench.numeric.Vectors;

/** The dependent variable and its unweighted residuals, with the standard error that bands on a graph show. */
public record Residuals(Observations observations, double[] actual, double[] values, double standardError) {
    public double[] fitted() {
        return Vectors.minus(actual, values);
    }
}
