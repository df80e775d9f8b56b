package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.poolbench.design.Grouping;
import org.poolbench.inference.Subject;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.model.Weighting;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.SingularCholesky;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;

/**
 * Leaves a unit out of a least-squares fit without fitting again: b − b₍ᵢ₎ = (X′X)⁻¹Xᵢ′(I − Hᵢᵢ)⁻¹eᵢ, for the transformed X and the
 * unit's block of the hat matrix.
 *
 * <p>Cook (1977), <i>Technometrics</i> 19; Banerjee and Frees (1997), <i>Journal of the American Statistical Association</i> 92.
 */
final class UnitDeletion {
    /** With more units than this, GLS keeps its weights instead of being run again for each. */
    private static final int MOST_REFITTED = 500;

    private static final int MOST_CROSSED_LEVELS = 2000;
    private static final int LONGEST_BLOCK = 1000;
    /** A unit that alone determines a coefficient or an effect leaves a pivot this small. */
    private static final double SMALLEST_PIVOT = 1e-8;

    private final Regression fit;
    private final Grouping units;
    private final List<String> keys;
    private final double[][] columns;
    private final double[][] products;
    private final Cholesky factor;
    private final double[] weights;
    private final boolean withinUnits;
    private final Optional<CrossedEffects> crossed;

    private UnitDeletion(
            Regression fit, List<String> keys, double[][] columns, Cholesky factor, List<Grouping> shared) {
        this.fit = fit;
        this.units = fit.design().observations().units();
        this.keys = keys;
        this.columns = columns;
        this.products = Vectors.dots(columns, columns);
        this.factor = factor;
        this.weights = fit.design()
                .structure()
                .weights()
                .orElseGet(() -> Vectors.filled(fit.design().count(), 1));
        this.withinUnits = hasUnitEffects(fit);
        this.crossed = shared.isEmpty()
                ? Optional.empty()
                : Optional.of(new CrossedEffects(shared, units, weights, withinUnits));
    }

    /** Empty where each unit must be left out by estimating again. */
    static Optional<UnitDeletion> of(Subject subject) {
        return subject.spec().isGls() && subject.observations().units().count() <= MOST_REFITTED
                ? Optional.empty()
                : withWeightsHeld(subject);
    }

    /** Exact for least squares, and close for GLS. */
    static Optional<UnitDeletion> withWeightsHeld(Subject subject) {
        ModelSpec spec = subject.spec();
        boolean weightsTieUnits =
                spec.gls().weighting() == Weighting.UNIT_SUR || spec.effects().period() == EffectKind.RANDOM;
        if (!spec.method().is(Trait.LEAST_SQUARES)
                || spec.terms().hasAr()
                || !spec.terms().byPeriod().isEmpty()
                || weightsTieUnits) {
            return Optional.empty();
        }
        Regression fit = subject.fit().regression();
        Grouping units = fit.design().observations().units();
        boolean withinUnits = hasUnitEffects(fit);
        List<Grouping> shared = fit.design().fixedSets(fit.effects()).stream()
                .filter(set -> !(withinUnits && units.isNestedIn(set)))
                .toList();
        if (!shared.isEmpty()
                && (spec.isGls()
                        || spec.terms().hasSpecific()
                        || shared.stream().mapToInt(Grouping::count).sum() > MOST_CROSSED_LEVELS
                        || Arrays.stream(units.sizes()).anyMatch(size -> size > LONGEST_BLOCK))) {
            return Optional.empty();
        }
        int[] kept = IntStream.range(0, fit.design().common().size())
                .filter(fit::keeps)
                .toArray();
        double[][] columns = Arrays.stream(kept).mapToObj(fit::transformed).toArray(double[][]::new);
        return Cholesky.of(Vectors.dots(columns, columns))
                .filter(any -> units.count() == subject.observations().units().count())
                .map(factor -> new UnitDeletion(
                        fit,
                        Arrays.stream(kept)
                                .mapToObj(j -> fit.design().common().get(j).key())
                                .toList(),
                        columns,
                        factor,
                        shared));
    }

    private static boolean hasUnitEffects(Regression fit) {
        Grouping units = fit.design().observations().units();
        return fit.design().fixedSets(fit.effects()).stream()
                .anyMatch(set -> set.count() == units.count() && set.isNestedIn(units));
    }

    /** How far some coefficients fall without a unit; empty if something is then no longer identified. */
    Optional<double[]> fall(int unit, List<String> wanted) {
        double[][] x =
                Arrays.stream(columns).map(column -> units.part(unit, column)).toArray(double[][]::new);
        double[] e = units.part(unit, fit.transformedResiduals());
        Optional<double[]> fall = crossed.isEmpty()
                ? solved(products, Vectors.dots(x, x), Vectors.dots(x, e))
                : solved(MatrixUtils.createRealIdentityMatrix(e.length).getData(), hat(unit), e)
                        .map(inflated -> factor.solve(Vectors.dots(x, inflated)));
        return fall.map(all -> wanted.stream()
                .mapToDouble(key -> keys.contains(key) ? all[keys.indexOf(key)] : Double.NaN)
                .toArray());
    }

    /** (A − B)⁻¹ v. */
    private static Optional<double[]> solved(double[][] a, double[][] b, double[] v) {
        SingularCholesky difference = new SingularCholesky(
                IntStream.range(0, a.length)
                        .mapToObj(i -> Vectors.minus(a[i], b[i]))
                        .toArray(double[][]::new),
                Vectors.scaled(Matrices.diagonal(a), SMALLEST_PIVOT));
        return IntStream.range(0, a.length).allMatch(difference::keeps)
                ? Optional.of(difference.solve(v))
                : Optional.empty();
    }

    private double[][] whitened(int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(row -> factor.whiten(Vectors.across(columns, row)))
                .toArray(double[][]::new);
    }

    /** Without the unit's own effect, to which its residuals and columns are orthogonal. */
    private double[][] hat(int unit) {
        int[] rows = units.members(unit);
        double[][] z = whitened(rows);
        double[][] block = crossed.orElseThrow().hat(rows);
        Arrays.setAll(block, s -> Vectors.plus(block[s], Vectors.dots(z, z[s])));
        return block;
    }

    /** The diagonal of the hat matrix in a unit's rows, for least squares with common coefficients. */
    double[] leverages(int unit) {
        double[] w = units.part(unit, weights);
        return Vectors.plus(
                Vectors.scaled(w, withinUnits ? 1 / Vectors.sum(w) : 0),
                crossed.isPresent()
                        ? Matrices.diagonal(hat(unit))
                        : Arrays.stream(whitened(units.members(unit)))
                                .mapToDouble(Vectors::sumOfSquares)
                                .toArray());
    }

    /** NaN for a row that is fitted exactly whatever its y. */
    double[] cooksDistances(double[] leverages) {
        double scale = fit.rank() * fit.ssr() / fit.df();
        return IntStream.range(0, leverages.length)
                .mapToDouble(i -> 1 - leverages[i] < SMALLEST_PIVOT
                        ? Double.NaN
                        : Math.pow(fit.transformedResiduals()[i] / (1 - leverages[i]), 2) * leverages[i] / scale)
                .toArray();
    }
}
