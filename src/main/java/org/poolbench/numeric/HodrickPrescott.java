package org.poolbench.numeric;

/**
 * The trend τ that minimises Σ(y − τ)² + λΣ(Δ²τ)², with the first sum over the known values. It solves (W + λD′D)τ = Wy,
 * whose matrix has five diagonals, in linear time.
 *
 * <p>Hodrick and Prescott (1997), <i>Journal of Money, Credit and Banking</i> 29.
 */
public final class HodrickPrescott {
    private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

    private HodrickPrescott() {}

    /** @param y evenly spaced, with NaN for what is unknown, and known at both ends */
    public static double[] trend(double[] y, double lambda) {
        int n = y.length;
        // Row i holds the entries in columns i, i + 1 and i + 2.
        double[][] band = new double[n][3];
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            band[i][0] += Double.isNaN(y[i]) ? 0 : 1;
            x[i] = Double.isNaN(y[i]) ? 0 : y[i];
            for (int a = 0; a < 3 && i + 2 < n; a++) {
                for (int b = a; b < 3; b++) {
                    band[i + a][b - a] += lambda * SECOND_DIFFERENCE[a] * SECOND_DIFFERENCE[b];
                }
            }
        }
        for (int i = 0; i < n; i++) {
            for (int a = 1; a < 3 && i + a < n; a++) {
                double factor = band[i][a] / band[i][0];
                for (int b = a; b < 3; b++) {
                    band[i + a][b - a] -= factor * band[i][b];
                }
                x[i + a] -= factor * x[i];
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            for (int a = 1; a < 3 && i + a < n; a++) {
                x[i] -= band[i][a] * x[i + a];
            }
            x[i] /= band[i][0];
        }
        return x;
    }
}
