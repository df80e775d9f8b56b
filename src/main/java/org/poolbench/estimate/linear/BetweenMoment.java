package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Instrumented;

/**
 * Swamy and Arora's moment: the residual sum of squares of the regression on one dimension's means. For the weighted
 * regression on N means, of rank k, and one random dimension with dummies Z, it has the expectation (N − k)σₑ² + (n −
 * tr((X′PX)⁻X′ZZ′X))σ², where P takes the means.
 *
 * <p>Swamy and Arora (1972), <i>Econometrica</i> 40; Baltagi and Chang (1994), <i>Journal of Econometrics</i> 62.
 */
record BetweenMoment(Design design, EffectSpec effects, Dimension dimension) {
    /** With each level weighted by its size, which is the regression over all n rows. */
    ComponentEstimation.Moment weighted() {
        Grouping groups = groups();
        double[] scale = Arrays.stream(groups.sizes()).map(Math::sqrt).toArray();
        Basis basis = basis(scale);
        DoubleStream shares = effects.dimensions(EffectKind.RANDOM).stream()
                .mapToDouble(source -> source == dimension
                        ? design.count()
                                - Arrays.stream(basis.vectors())
                                        .mapToDouble(u -> Vectors.sumOfSquares(Vectors.times(u, scale)))
                                        .sum()
                        : unexplainedDummies(basis, scale));
        return new ComponentEstimation.Moment(
                ssr(basis, scale),
                DoubleStream.concat(DoubleStream.of(groups.count() - basis.rank()), shares)
                        .toArray());
    }

    /** Stata's: one row for each level, and the harmonic mean of their sizes. */
    ComponentEstimation.Moment unweighted() {
        double[] scale = Vectors.filled(groups().count(), 1);
        Basis basis = basis(scale);
        int df = groups().count() - basis.rank();
        double inverseHarmonicMean =
                Arrays.stream(groups().sizes()).map(size -> 1 / size).average().orElseThrow();
        return new ComponentEstimation.Moment(ssr(basis, scale), new double[] {df * inverseHarmonicMean, df});
    }

    private Grouping groups() {
        return design.observations().by(dimension);
    }

    private Grouping others() {
        return design.observations().by(dimension.other());
    }

    private double ssr(Basis basis, double[] scale) {
        if (design.instruments().isEmpty()) {
            return Vectors.sumOfSquares(basis.residual(Vectors.times(scale, groups().means(design.y()))));
        }
        // An instrument that has no variation between levels must be seen as zero, not as its rounding error.
        List<double[]> instruments = design.instruments().stream()
                .map(z -> Vectors.times(scale, groups().means(z.values())))
                .toList();
        double relativeSize = Vectors.norm(scale) / Math.sqrt(design.count());
        double[][] regressors = basis.vectors();
        double[] y = Vectors.times(scale, groups().means(design.y()));
        LeastSquares fit = Instrumented.of(
                        regressors,
                        instruments,
                        design.instruments().stream()
                                .mapToDouble(z -> relativeSize * Vectors.norm(z.values()))
                                .toArray())
                .solve(regressors, y, Vectors.filled(regressors.length, 1));
        return Vectors.sumOfSquares(Vectors.minus(y, Vectors.combine(regressors, fit.coefficients(), y.length)));
    }

    private Basis basis(double[] scale) {
        Basis basis = new Basis();
        double relativeSize = Vectors.norm(scale) / Math.sqrt(design.count());
        for (Regressor regressor : design.common()) {
            basis.offer(
                    Vectors.times(scale, groups().means(regressor.values())),
                    relativeSize * Vectors.norm(regressor.values()));
        }
        if (effects.of(dimension.other()) == EffectKind.FIXED) {
            for (int other = 0; other < others().count() && basis.rank() < scale.length; other++) {
                basis.offer(
                        dummyMeans(other, scale).toDense(scale.length), relativeSize * Math.sqrt(others().size(other)));
            }
        }
        if (basis.rank() >= scale.length) {
            throw UserError.of("estimate.components.between-df", dimension.plural(), scale.length);
        }
        return basis;
    }

    /** The scaled means of one dummy of the other dimension. */
    private Sparse dummyMeans(int other, double[] scale) {
        int[] levels = others().levelsIn(groups(), other);
        return new Sparse(
                levels,
                Arrays.stream(levels)
                        .mapToDouble(level -> scale[level] / groups().size(level))
                        .toArray());
    }

    private double unexplainedDummies(Basis basis, double[] scale) {
        double[][] vectors = basis.vectors();
        double sum = 0;
        for (int other = 0; other < others().count(); other++) {
            Sparse means = dummyMeans(other, scale);
            sum += means.dot(means);
            for (double[] vector : vectors) {
                sum -= Math.pow(means.dot(vector), 2);
            }
        }
        return sum;
    }
}
