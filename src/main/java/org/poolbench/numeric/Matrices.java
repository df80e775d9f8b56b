package org.poolbench.numeric;

import java.util.Arrays;

/**
 * What Commons Math lacks, on arrays of rows, which may be empty. For products and sums use its {@code
 * BlockRealMatrix}: the other kinds multiply several times slower once they have hundreds of rows.
 */
public final class Matrices {
    private Matrices() {}

    public static double[] diagonal(double[][] a) {
        double[] diagonal = new double[a.length];
        Arrays.setAll(diagonal, i -> a[i][i]);
        return diagonal;
    }

    /** The square block at the given rows and the same columns. The library refuses an empty one. */
    public static double[][] pick(double[][] a, int[] positions) {
        return Arrays.stream(positions)
                .mapToObj(i -> Vectors.pick(a[i], positions))
                .toArray(double[][]::new);
    }

    /** diag(left) · A · diag(right), which the library would do as a full product. */
    public static double[][] rescaled(double[] left, double[][] a, double[] right) {
        double[][] rescaled = new double[a.length][];
        Arrays.setAll(rescaled, i -> Vectors.scaled(Vectors.times(a[i], right), left[i]));
        return rescaled;
    }

    /** Adds {@code factor} times x x′ to {@code target} in place; the library would allocate for every observation. */
    public static void addOuter(double[][] target, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            Vectors.addScaled(target[i], factor * x[i], x);
        }
    }
}
