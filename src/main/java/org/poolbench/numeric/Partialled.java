package org.poolbench.numeric;

import java.util.List;

/**
 * The regression of y on x once other columns are taken out of both. It works on cross products, since a bootstrap fits it
 * hundreds of thousands of times, so the columns should not be far from zero beside their spread.
 *
 * @param controlSum the sum of the controls' coefficients
 */
public record Partialled(double xx, double xy, double yy, int rows, int df, double controlSum) {
    public static final double[][] NOTHING = new double[0][];

    /** @param fixed orthonormal columns, which many fits share */
    public static Partialled of(double[][] fixed, List<double[]> controls, double[] x, double[] y) {
        int count = controls.size();
        double[][] columns = controls.toArray(new double[count + 2][]);
        columns[count] = x;
        columns[count + 1] = y;
        double[][] inFixed = new double[count + 2][];
        double[][] factor = new double[count + 2][count + 2];
        for (int i = 0; i < count + 2; i++) {
            inFixed[i] = Vectors.dots(fixed, columns[i]);
            for (int j = 0; j <= i; j++) {
                double left = Vectors.dot(columns[i], columns[j])
                        - Vectors.dot(inFixed[i], inFixed[j])
                        - Vectors.dot(factor[i], factor[j], 0, Math.min(j, count));
                factor[i][j] = j >= count ? left : i == j ? Math.sqrt(left) : left / factor[j][j];
            }
        }
        double xx = factor[count][count];
        double xy = factor[count + 1][count];
        double[] coefficients = new double[count];
        for (int j = count - 1; j >= 0; j--) {
            double rest = factor[count + 1][j] - xy / xx * factor[count][j];
            for (int later = j + 1; later < count; later++) {
                rest -= factor[later][j] * coefficients[later];
            }
            coefficients[j] = rest / factor[j][j];
        }
        return new Partialled(
                xx,
                xy,
                factor[count + 1][count + 1],
                y.length,
                y.length - fixed.length - count - 1,
                Vectors.sum(coefficients));
    }

    /** Δy on y(−1) and lags of Δy, as in a Dickey-Fuller test. */
    public static Partialled ofChange(double[][] fixed, double[] y, int lags, Stretch stretch) {
        return of(fixed, stretch.changes(y, 1, lags), stretch.level(y, 1), stretch.change(y, 0));
    }

    public double slope() {
        return xy / xx;
    }

    public double ssr() {
        return yy - xy * slope();
    }

    public double variance() {
        return ssr() / df;
    }

    public double t() {
        return xy / Math.sqrt(xx * variance());
    }

    /** Whether x keeps some variation and y some residual. */
    public boolean isRegular() {
        return Double.isFinite(t()) && ssr() > 1e-12 * yy;
    }
}
