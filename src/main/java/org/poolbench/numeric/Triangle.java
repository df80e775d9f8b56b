package org.poolbench.numeric;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The triangular factor R of a tall matrix, by Householder reflections on blocks of rows that fit the processor's
 * cache. Rows are cut into segments of a fixed length, so the result does not depend on the number of threads.
 */
final class Triangle {
    private static final int BLOCK_ROWS = 256;
    private static final int SEGMENT_ROWS = 128 * BLOCK_ROWS;

    private Triangle() {}

    /** R as an array of columns. The argument is left as it was. */
    static double[][] of(double[][] columns) {
        int rows = columns[0].length;
        List<double[][]> factors = IntStream.range(0, Math.max(1, (rows + SEGMENT_ROWS - 1) / SEGMENT_ROWS))
                .parallel()
                .mapToObj(s -> factor(columns, s * SEGMENT_ROWS, (int) Math.min(rows, (s + 1L) * SEGMENT_ROWS)))
                .toList();
        double[][] r = factors.get(0);
        for (double[][] next : factors.subList(1, factors.size())) {
            fold(r, next, columns.length);
        }
        return r;
    }

    private static double[][] factor(double[][] columns, int from, int to) {
        double[][] r = new double[columns.length][columns.length];
        double[][] block = new double[columns.length][Math.min(BLOCK_ROWS, to - from)];
        for (int start = from; start < to; start += BLOCK_ROWS) {
            int length = Math.min(BLOCK_ROWS, to - start);
            for (int j = 0; j < columns.length; j++) {
                System.arraycopy(columns[j], start, block[j], 0, length);
            }
            fold(r, block, length);
        }
        return r;
    }

    /** Makes R the factor of R stacked on the block, and overwrites the block. */
    private static void fold(double[][] r, double[][] block, int length) {
        for (int j = 0; j < r.length; j++) {
            double[] below = block[j];
            double squares = Vectors.dot(below, below, 0, length);
            if (squares < Double.MIN_NORMAL) {
                continue;
            }
            double top = r[j][j];
            double diagonal = -Math.copySign(Math.sqrt(top * top + squares), top);
            double head = top - diagonal;
            for (int c = j + 1; c < r.length; c += 2) {
                double[] dots = dots(below, block[c], block[Math.min(c + 1, r.length - 1)], length);
                for (int k = c; k < Math.min(c + 2, r.length); k++) {
                    double step = (head * r[k][j] + dots[k - c]) / (diagonal * head);
                    r[k][j] += step * head;
                    Vectors.addScaled(block[k], step, below, 0, length);
                }
            }
            r[j][j] = diagonal;
        }
    }

    /** The dot products of one vector with two others, which share its trips to memory. */
    private static double[] dots(double[] shared, double[] a, double[] b, int length) {
        double evenA = 0;
        double oddA = 0;
        double evenB = 0;
        double oddB = 0;
        for (int i = 1; i < length; i += 2) {
            evenA += shared[i - 1] * a[i - 1];
            evenB += shared[i - 1] * b[i - 1];
            oddA += shared[i] * a[i];
            oddB += shared[i] * b[i];
        }
        if (length % 2 == 1) {
            evenA += shared[length - 1] * a[length - 1];
            evenB += shared[length - 1] * b[length - 1];
        }
        return new double[] {evenA + oddA, evenB + oddB};
    }
}
