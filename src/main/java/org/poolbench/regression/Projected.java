package org.poolbench.regression;

import java.util.List;
import org.poolbench.numeric.Vectors;

/**
 * A column after the whitening, with the absorbed columns projected out.
 *
 * @param absorbedPart its coefficients on those
 * @param size its norm before that, beside which rank is judged
 */
record Projected(double[] absorbedPart, double[] rest, double size) {
    static Projected of(double[] x, double[] absorbedPart, Absorbed absorbed, Whitening whitening) {
        double[] rest = whitening.apply(absorbed.subtract(x, absorbedPart));
        return new Projected(absorbedPart, rest, absorbedPart.length == 0 ? Vectors.norm(rest) : whitening.norm(x));
    }

    static Projected exactly(double[] x, Absorbed absorbed, Whitening whitening) {
        return of(x, absorbed.solve(x), absorbed, whitening);
    }

    static double[][] rests(List<Projected> columns) {
        return columns.stream().map(Projected::rest).toArray(double[][]::new);
    }

    static double[] sizes(List<Projected> columns) {
        return columns.stream().mapToDouble(Projected::size).toArray();
    }
}
