package org.poolbench.estimate.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.message.Progress;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.EffectSystem;

/**
 * Wallace and Hussain's moments, from pooled residuals e = My. With H an orthonormal basis of the regressors,
 * tr(Z′MAMZ) = tr(Z′AZ) − 2 tr(H′ZZ′AH) + tr(H′AH · H′ZZ′H), all of which are small cross-products.
 *
 * <p>Wallace and Hussain (1969), <i>Econometrica</i> 37; Baltagi and Chang (1994), <i>Journal of Econometrics</i> 62.
 */
final class PooledMoments {
    private final Observations observations;
    private final List<Dimension> random;
    private final double[][] basis;
    private final double[] residuals;

    PooledMoments(Design design, EffectSpec effects) {
        this.observations = design.observations();
        this.random = effects.dimensions(EffectKind.RANDOM);
        Basis columns = new Basis();
        design.common().forEach(regressor -> columns.offer(regressor.values(), Vectors.norm(regressor.values())));
        double[] ones = Vectors.filled(design.count(), 1);
        for (Dimension fixed : effects.dimensions(EffectKind.FIXED)) {
            Grouping groups = observations.by(fixed);
            for (int level = 0; level < groups.count(); level++) {
                Progress.checkCancelled();
                columns.offer(groups.only(level, ones), Math.sqrt(groups.size(level)));
            }
        }
        this.basis = columns.vectors();
        this.residuals = columns.residual(design.y());
    }

    List<ComponentEstimation.Moment> all() {
        EffectSpec removed = EffectSpec.NONE;
        for (Dimension dimension : random) {
            removed = removed.with(dimension, EffectKind.FIXED);
        }
        EffectSystem within = EffectSystem.fixed(observations, removed);
        List<ComponentEstimation.Moment> moments = new ArrayList<>();
        moments.add(
                moment(x -> within.subtract(x, within.solve(x)), observations.count() - within.rank(), source -> 0));
        for (Dimension dimension : random) {
            Grouping groups = observations.by(dimension);
            moments.add(moment(
                    x -> groups.spread(groups.means(x)),
                    groups.count(),
                    source -> source == dimension ? observations.count() : groups.count()));
        }
        return moments;
    }

    /** For a projection A with the given trace, and tr(Z′AZ) for each dimension's dummies Z. */
    private ComponentEstimation.Moment moment(
            UnaryOperator<double[]> projection, int trace, ToIntFunction<Dimension> dummyTrace) {
        double[][] projected = each(basis, projection);
        double[][] projectionInBasis = Vectors.dots(basis, projected);
        DoubleStream shares = random.stream().mapToDouble(source -> {
            Grouping groups = observations.by(source);
            double[][] sums = each(basis, groups::sums);
            return dummyTrace.applyAsInt(source)
                    - 2 * traceOfProduct(sums, each(projected, groups::sums))
                    + traceOfProduct(projectionInBasis, Vectors.dots(sums, sums));
        });
        double noise = trace - Vectors.sum(Matrices.diagonal(projectionInBasis));
        return new ComponentEstimation.Moment(
                Vectors.sumOfSquares(projection.apply(residuals)),
                DoubleStream.concat(DoubleStream.of(noise), shares).toArray());
    }

    private static double[][] each(double[][] columns, UnaryOperator<double[]> change) {
        return Arrays.stream(columns).map(change).toArray(double[][]::new);
    }

    /** tr(A′B) without the product, which is large when fixed effects add a column for each level. */
    private static double traceOfProduct(double[][] a, double[][] b) {
        double trace = 0;
        for (int j = 0; j < a.length; j++) {
            trace += Vectors.dot(a[j], b[j]);
        }
        return trace;
    }
}
