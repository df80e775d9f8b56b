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
            for (int c = j + 1; c < r.length; c++) {
                double[] target = block[c];
                double step = (head * r[c][j] + Vectors.dot(below, target, 0, length)) / (diagonal * head);
                r[c][j] += step * head;
                for (int i = 0; i < length; i++) {
                    target[i] += step * below[i];
                }
            }
            r[j][j] = diagonal;
        }
    }
}
