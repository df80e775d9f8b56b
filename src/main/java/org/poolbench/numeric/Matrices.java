package org.poolbench.numeric;

import java.util.Arrays;

/** Arithmetic on small dense matrices, each an array of rows. */
public final class Matrices {
    private Matrices() {}

    public static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> Vectors.dot(a[i], x));
        return product;
    }

    public static double[][] times(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        Arrays.setAll(product, i -> Vectors.combine(b, a[i], b.length == 0 ? 0 : b[0].length));
        return product;
    }

    /** The dot product of every vector of {@code a} with every vector of {@code b}: A B′. */
    public static double[][] dots(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        Arrays.setAll(product, i -> times(b, a[i]));
        return product;
    }

    /** A V A′. */
    public static double[][] sandwich(double[][] a, double[][] v) {
        return dots(times(a, v), a);
    }

    public static double[][] transpose(double[][] a) {
        double[][] transposed = new double[a.length == 0 ? 0 : a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = a[i][j];
            }
        }
        return transposed;
    }

    public static double[][] scaled(double[][] a, double factor) {
        return Arrays.stream(a).map(row -> Vectors.scaled(row, factor)).toArray(double[][]::new);
    }

    /** A + factor · B. */
    public static double[][] plus(double[][] a, double factor, double[][] b) {
        double[][] sum = scaled(a, 1);
        for (int i = 0; i < sum.length; i++) {
            Vectors.addScaled(sum[i], factor, b[i]);
        }
        return sum;
    }

    /** Adds {@code factor} times x x′ to {@code target}, in place. */
    public static void addOuter(double[][] target, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            Vectors.addScaled(target[i], factor * x[i], x);
        }
    }

    public static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    public static double[] diagonal(double[][] a) {
        double[] diagonal = new double[a.length];
        Arrays.setAll(diagonal, i -> a[i][i]);
        return diagonal;
    }

    /** The square block at the given rows and the same columns. */
    public static double[][] pick(double[][] a, int[] positions) {
        return Arrays.stream(positions)
                .mapToObj(i -> Vectors.pick(a[i], positions))
                .toArray(double[][]::new);
    }

    /** The sum of the products of matching elements: tr(A′B). */
    public static double inner(double[][] a, double[][] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += Vectors.dot(a[i], b[i]);
        }
        return sum;
    }
}
