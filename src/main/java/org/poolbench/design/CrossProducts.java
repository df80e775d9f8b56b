package org.poolbench.design;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;

/** For each pair of levels of one dimension, the sum of the products of their residuals where both are present. */
public record CrossProducts(double[][] sums, int[][] shared) {
    private static final int MOST_LEVELS = 3000;

    public static CrossProducts of(Observations observations, Dimension dimension, double[] residuals) {
        Grouping levels = observations.by(dimension);
        Grouping blocks = observations.by(dimension.other());
        if (levels.count() > MOST_LEVELS) {
            throw UserError.of("estimate.too-many-pairs", dimension.plural(), levels.count(), MOST_LEVELS);
        }
        double[][] sums = new double[levels.count()][levels.count()];
        int[][] shared = new int[levels.count()][levels.count()];
        for (int block = 0; block < blocks.count(); block++) {
            int[] members = blocks.members(block);
            for (int a : members) {
                for (int b : members) {
                    sums[levels.levelOf(a)][levels.levelOf(b)] += residuals[a] * residuals[b];
                    shared[levels.levelOf(a)][levels.levelOf(b)]++;
                }
            }
        }
        return new CrossProducts(sums, shared);
    }

    /** Each sum over the larger of the two levels' sizes, which keeps the matrix positive semi-definite more often. */
    public double[][] overLargerSize() {
        return over((i, j) -> Math.max(shared[i][i], shared[j][j]));
    }

    public double[][] overShared() {
        return over((i, j) -> Math.max(1, shared[i][j]));
    }

    private double[][] over(IntBinaryOperator divisor) {
        return IntStream.range(0, sums.length)
                .mapToObj(i -> IntStream.range(0, sums.length)
                        .mapToDouble(j -> sums[i][j] / divisor.applyAsInt(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }
}
