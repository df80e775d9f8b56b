package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;

/** The variances of functions of the coefficients: g′Vg for the gradient g. */
final class DeltaMethod {
    private static final int MOST_COEFFICIENTS = 3000;

    private final CoefficientTable table;
    private int[] positions = new int[0];
    private double[][] block = new double[0][];

    DeltaMethod(CoefficientTable table) {
        this.table = table;
    }

    Coefficient coefficient(String key, Gradient gradient) {
        return new Coefficient(
                key, key, Coefficient.Role.SLOPE, gradient.value(), Math.sqrt(covariance(gradient, gradient)));
    }

    double covariance(Gradient a, Gradient b) {
        int[] needed = IntStream.range(0, table.rows().size())
                .filter(j -> a.byCoefficient()[j] != 0 || b.byCoefficient()[j] != 0)
                .toArray();
        if (needed.length > MOST_COEFFICIENTS) {
            throw UserError.of("post.margins.too-many-coefficients", needed.length, MOST_COEFFICIENTS);
        }
        if (!Arrays.equals(needed, positions)) {
            positions = needed;
            block = table.covariance().among(needed);
        }
        return Vectors.dot(
                Vectors.pick(a.byCoefficient(), needed), Vectors.dots(block, Vectors.pick(b.byCoefficient(), needed)));
    }
}
