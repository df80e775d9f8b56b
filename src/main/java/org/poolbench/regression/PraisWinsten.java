package org.poolbench.regression;

import java.util.Arrays;
import org.poolbench.design.Observations;
import org.poolbench.model.Dimension;

/**
 * Removes an AR(1) error: x − ρx(−1), and x√(1 − ρ²) in a row with no predecessor.
 *
 * <p>Prais and Winsten (1954), Cowles Commission Discussion Paper 383.
 */
record PraisWinsten(Observations observations, double[] rho) implements Whitening {
    @Override
    public double[] apply(double[] x) {
        double[] transformed = new double[x.length];
        Arrays.setAll(
                transformed,
                i -> observations.followsOn(i) ? x[i] - rho[i] * x[i - 1] : Math.sqrt(1 - rho[i] * rho[i]) * x[i]);
        return transformed;
    }

    @Override
    public boolean mixes(Dimension dimension) {
        return dimension == Dimension.PERIOD;
    }
}
