package org.poolbench.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;

/**
 * The variances and covariances of a fit's coefficients under errors of unit variance. For weights f on the absorbed
 * parameters and g on the dense ones, the variance is f′H⁻f + h′(X′X)⁻h, by the partitioned inverse. H is as in {@link
 * Absorbed}, X holds the projected dense columns, and h = g − C′f, where C holds their coefficients on the absorbed
 * ones.
 */
public final class Precision {
    private final Absorbed absorbed;
    private final double[][] absorbedPart;
    private final LeastSquares solution;
    private final int dense;

    /** @param absorbedPart for each dense column, its coefficients on the absorbed ones */
    Precision(Absorbed absorbed, double[][] absorbedPart, LeastSquares solution) {
        this.absorbed = absorbed;
        this.absorbedPart = absorbedPart;
        this.solution = solution;
        this.dense = absorbedPart.length;
    }

    /** A coefficient's weights on the absorbed parameters. */
    Sparse onAbsorbed(Sparse coefficient) {
        return coefficient.slice(dense, dense + absorbed.size());
    }

    /** A coefficient's weights on the dense parameters, once the absorbed ones are written in terms of those. */
    private double[] loading(Sparse coefficient, Sparse onAbsorbed) {
        double[] loading = coefficient.slice(0, dense).toDense(dense);
        for (int j = 0; j < dense; j++) {
            loading[j] -= onAbsorbed.dot(absorbedPart[j]);
        }
        return loading;
    }

    /** The weights of the projected dense columns in the vector a for which the coefficient is a′y. */
    double[] denseInfluence(Sparse coefficient) {
        return solution.unwhiten(solution.whiten(loading(coefficient, onAbsorbed(coefficient))));
    }

    /** A vector whose dot product with another coefficient's is their covariance. */
    Sparse root(Sparse coefficient) {
        Sparse part = onAbsorbed(coefficient);
        return Sparse.from(0, solution.whiten(loading(coefficient, part)))
                .plus(absorbed.root(part).shifted(dense));
    }

    public double variance(Sparse coefficient) {
        Sparse part = onAbsorbed(coefficient);
        return Vectors.sumOfSquares(absorbed.root(part).values())
                + Vectors.sumOfSquares(solution.whiten(loading(coefficient, part)));
    }

    /** The variance of each of one dimension's effects plus a base that they share, all at once. */
    public double[] variances(int first, int count, Sparse base) {
        if (first < dense) {
            return IntStream.range(first, first + count)
                    .mapToDouble(effect -> variance(Sparse.at(effect).plus(base)))
                    .toArray();
        }
        int from = first - dense;
        Sparse absorbedBase = onAbsorbed(base);
        double[] variances = absorbed.inverseDiagonal(from, count);
        double[] ones = Vectors.filled(count, 1);
        if (!absorbedBase.isZero()) {
            double[] covariances = absorbed.inverseTimes(absorbedBase);
            Vectors.addScaled(variances, 2, Arrays.copyOfRange(covariances, from, from + count));
            Vectors.addScaled(variances, absorbedBase.dot(covariances), ones);
        }
        double[] shared = loading(base, absorbedBase);
        double[][] loadings = new double[dense][];
        for (int j = 0; j < dense; j++) {
            loadings[j] = Arrays.copyOfRange(absorbedPart[j], from, from + count);
            Vectors.addScaled(loadings[j], -shared[j], ones);
        }
        solution.addInverseForms(variances, loadings);
        return variances;
    }
}
