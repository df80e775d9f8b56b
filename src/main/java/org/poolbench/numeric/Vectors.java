package org.poolbench.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on vectors. A method changes an argument only where it says so. */
public final class Vectors {
    /** Rows that stay in the processor's cache while each column is added to them. */
    private static final int BLOCK = 1 << 13;

    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /** Four running sums let the processor overlap the additions. */
    public static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The dot product of each vector with {@code x}: X′x, if the vectors are the columns of X. */
    public static double[] dots(double[][] vectors, double[] x) {
        double[] products = new double[vectors.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = dot(vectors[i], x);
        }
        return products;
    }

    /** The dot product of each vector of {@code a} with each of {@code b}: A′B, if they are the columns. */
    public static double[][] dots(double[][] a, double[][] b) {
        double[][] products = new double[a.length][];
        Arrays.setAll(products, i -> dots(b, a[i]));
        return products;
    }

    public static double sumOfSquares(double[] x) {
        return dot(x, x);
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    public static double sum(double[] x) {
        return sum(x, 0, x.length);
    }

    public static double sum(double[] x, int from, int to) {
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            even += x[i];
            odd += x[i + 1];
        }
        return even + odd + (i < to ? x[i] : 0);
    }

    public static double mean(double[] x) {
        return sum(x) / x.length;
    }

    /** The sum of squared deviations from the mean. */
    public static double variation(double[] x) {
        double mean = mean(x);
        double squares = 0;
        double drift = 0;
        for (double value : x) {
            squares += (value - mean) * (value - mean);
            drift += value - mean;
        }
        return Math.max(0, squares - drift * drift / x.length);
    }

    public static double sampleVariance(double[] x) {
        return variation(x) / (x.length - 1);
    }

    /** Whether the values differ by more than rounding error. */
    public static boolean varies(double[] x) {
        return varies(x, variation(x));
    }

    public static boolean varies(double[] x, double variation) {
        return variation > 1e-26 * sumOfSquares(x);
    }

    /** Pearson's correlation; NaN if either vector is constant. */
    public static double correlation(double[] a, double[] b) {
        double meanA = mean(a);
        double meanB = mean(b);
        double cross = 0;
        double squaresA = 0;
        double squaresB = 0;
        for (int i = 0; i < a.length; i++) {
            cross += (a[i] - meanA) * (b[i] - meanB);
            squaresA += (a[i] - meanA) * (a[i] - meanA);
            squaresB += (b[i] - meanB) * (b[i] - meanB);
        }
        boolean bothVary = squaresA > 1e-26 * a.length * meanA * meanA && squaresB > 1e-26 * b.length * meanB * meanB;
        return bothVary ? cross / (Math.sqrt(squaresA) * Math.sqrt(squaresB)) : Double.NaN;
    }

    /** Adds {@code factor} times {@code x} to {@code target}, in place. */
    public static void addScaled(double[] target, double factor, double[] x) {
        addScaled(target, factor, x, 0, target.length);
    }

    static void addScaled(double[] target, double factor, double[] x, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += factor * x[i];
        }
    }

    public static double[] plus(double[] a, double[] b) {
        double[] sum = a.clone();
        addScaled(sum, 1, b);
        return sum;
    }

    public static double[] minus(double[] a, double[] b) {
        double[] difference = a.clone();
        addScaled(difference, -1, b);
        return difference;
    }

    public static double[] scaled(double[] x, double factor) {
        double[] result = new double[x.length];
        addScaled(result, factor, x);
        return result;
    }

    /** The element-by-element product. */
    public static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    public static double[] centred(double[] x) {
        double mean = mean(x);
        double[] centred = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            centred[i] = x[i] - mean;
        }
        return centred;
    }

    /** End to end. */
    public static double[] joined(List<double[]> parts) {
        double[] whole = new double[parts.stream().mapToInt(part -> part.length).sum()];
        int at = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, whole, at, part.length);
            at += part.length;
        }
        return whole;
    }

    public static double[] filled(int length, double value) {
        double[] x = new double[length];
        Arrays.fill(x, value);
        return x;
    }

    public static double[] pick(double[] x, int[] positions) {
        double[] picked = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            picked[i] = x[positions[i]];
        }
        return picked;
    }

    /** One element of every vector: a row, if the vectors are columns. */
    public static double[] across(double[][] vectors, int position) {
        double[] elements = new double[vectors.length];
        for (int j = 0; j < vectors.length; j++) {
            elements[j] = vectors[j][position];
        }
        return elements;
    }

    /** The sum of the columns, each times its weight. */
    public static double[] combine(double[][] columns, double[] weights, int length) {
        return addCombination(new double[length], columns, weights);
    }

    /** What is left of {@code x} once the columns, each times its weight, are taken from it. */
    public static double[] lessCombination(double[] x, double[][] columns, double[] weights) {
        return addCombination(x.clone(), columns, scaled(weights, -1));
    }

    /** Adds the columns, each times its weight, to {@code target} in place, and returns it. */
    public static double[] addCombination(double[] target, double[][] columns, double[] weights) {
        if (target.length <= BLOCK) {
            addCombination(target, columns, weights, 0);
        } else {
            IntStream.rangeClosed(0, target.length / BLOCK)
                    .parallel()
                    .forEach(block -> addCombination(target, columns, weights, block * BLOCK));
        }
        return target;
    }

    private static void addCombination(double[] target, double[][] columns, double[] weights, int from) {
        int to = Math.min(target.length, from + BLOCK);
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] != 0) {
                addScaled(target, weights[j], columns[j], from, to);
            }
        }
    }
}
