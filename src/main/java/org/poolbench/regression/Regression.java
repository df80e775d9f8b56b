package org.poolbench.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.message.Progress;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;

/**
 * One linear fit with a given whitening W: b = (X′W′WX)⁻X′W′Wy. The absorbed columns are projected out of y and of the
 * other columns first, which leaves their coefficients unchanged. Every coefficient is a {@link Sparse} weighting of
 * the parameters.
 *
 * <p>Frisch and Waugh (1933), <i>Econometrica</i> 1; Lovell (1963), <i>Journal of the American Statistical
 * Association</i> 58.
 */
public final class Regression {
    /** Residuals this small beside y are rounding error. */
    private static final double PERFECT_FIT = 1e-26;

    private final Parameters parameters;
    private final Precision precision;

    private final Design design;
    private final EffectSpec effects;
    private final Whitening gls;
    private final Whitening whitening;
    private final double[][] columns;
    private final Optional<Instrumented> firstStage;

    private final LeastSquares solution;
    private final double[] estimates;
    private final double[] transformedResiduals;
    private final double ssr;

    /** Fixed effects are estimated; random ones must already be in {@code gls}, which follows the design's own weights. */
    public Regression(Design design, EffectSpec effects, Whitening gls) {
        Progress.checkCancelled();
        this.design = design;
        this.effects = effects;
        this.gls = gls;
        this.whitening = Whitening.of(design).then(gls);
        this.parameters = new Parameters(design, effects, whitening);
        Solved solved = Solved.of(design, parameters, whitening, gls.equals(Whitening.NONE));
        Projected y = solved.y();
        double[][] absorbedPart =
                solved.xs().stream().map(Projected::absorbedPart).toArray(double[][]::new);
        this.columns = Projected.rests(solved.xs());
        this.firstStage = solved.firstStage();
        this.solution = solved.solution();

        this.precision = new Precision(parameters.absorbed(), absorbedPart, solution);
        double[] slopes = solution.coefficients();
        double[] rest = Vectors.lessCombination(y.absorbedPart(), absorbedPart, slopes);
        this.estimates = Arrays.copyOf(slopes, slopes.length + rest.length);
        System.arraycopy(rest, 0, estimates, slopes.length, rest.length);
        double[] residuals = Vectors.lessCombination(y.rest(), columns, slopes);
        double squares = firstStage.isPresent() ? Vectors.sumOfSquares(residuals) : solution.ssr();
        this.ssr = squares > PERFECT_FIT * y.size() * y.size() ? squares : 0;
        this.transformedResiduals = ssr == 0 ? new double[design.count()] : residuals;
    }

    public static Regression ordinary(Design design, EffectSpec effects) {
        return new Regression(design, effects, Whitening.NONE);
    }

    public Parameters parameters() {
        return parameters;
    }

    public Precision precision() {
        return precision;
    }

    public Design design() {
        return design;
    }

    public EffectSpec effects() {
        return effects;
    }

    /** The part of the whitening that was given, for another fit with the same weights or components. */
    public Whitening gls() {
        return gls;
    }

    public Whitening whitening() {
        return whitening;
    }

    /** K: the parameters estimated, fixed effects included. */
    public int rank() {
        return solution.rank() + parameters.absorbed().rank();
    }

    /** n − K. */
    public int df() {
        return design.count() - rank();
    }

    /** The sum of squares of the transformed residuals; exactly 0 for a perfect fit. */
    public double ssr() {
        return ssr;
    }

    public double[] transformedResiduals() {
        return transformedResiduals;
    }

    /** y less the regressors and the fixed effects, in the units of y. */
    public double[] residuals() {
        if (whitening.equals(Whitening.NONE) || ssr == 0) {
            return transformedResiduals;
        }
        return lessFit(design.y());
    }

    /** The regressors and the fixed effects times their coefficients. It is accurate even where y is huge beside it. */
    public double[] fitted() {
        return Vectors.scaled(lessFit(new double[design.count()]), -1);
    }

    private double[] lessFit(double[] y) {
        double[] rest = Vectors.lessCombination(
                y, parameters.dense().toArray(double[][]::new), Arrays.copyOf(estimates, columns.length));
        return parameters.absorbed().subtract(rest, Arrays.copyOfRange(estimates, columns.length, estimates.length));
    }

    /** The residuals after the design's row weights and Prais-Winsten transformation, and before any other GLS. */
    public double[] standardisedResiduals() {
        return gls.equals(Whitening.NONE)
                ? transformedResiduals
                : Whitening.of(design).apply(residuals());
    }

    /** The residuals that another dependent variable would leave, without factorising again. */
    public double[] residualsOf(double[] y) {
        double[] rest = Projected.exactly(y, parameters.absorbed(), whitening).rest();
        return Vectors.lessCombination(rest, columns, solution.unwhiten(solution.whiten(Vectors.dots(columns, rest))));
    }

    /** The fitted values that another dependent variable would have, in its own units. The whitening must be diagonal. */
    public double[] fitOf(double[] y) {
        double[] scales = whitening.apply(Vectors.filled(y.length, 1));
        double[] fitted = residualsOf(y);
        Arrays.setAll(fitted, i -> y[i] - fitted[i] / scales[i]);
        return fitted;
    }

    /** The fit of the common and unit-specific regressors on a design of the same shape, without the effects. */
    public double[] predict(Design other) {
        double[] slopes = IntStream.range(0, other.common().size())
                .map(parameters::common)
                .mapToDouble(position -> position == Parameters.NONE ? 0 : estimates[position])
                .toArray();
        double[] fit = Vectors.combine(
                other.common().stream().map(Regressor::values).toArray(double[][]::new), slopes, other.count());
        Grouping units = other.observations().units();
        for (int j = 0; j < other.byUnit().size(); j++) {
            double[] x = other.byUnit().get(j).values();
            for (int i = 0; i < fit.length; i++) {
                fit[i] += x[i] * estimates[parameters.specific(Dimension.UNIT, j, units.levelOf(i))];
            }
        }
        return fit;
    }

    /** The span of the transformed instruments, if there are any. */
    public Optional<Basis> instruments() {
        return firstStage.map(Instrumented::instruments);
    }

    public boolean isIdentified(int parameter) {
        return parameter < columns.length
                ? solution.isKept(parameter)
                : parameters.absorbed().isIdentified(parameter - columns.length);
    }

    /** Whether a common regressor has its own coefficient. */
    public boolean keeps(int regressor) {
        return parameters.common(regressor) != Parameters.NONE && isIdentified(parameters.common(regressor));
    }

    /** The coefficient of a common regressor that is kept. */
    public Sparse coefficient(int regressor) {
        return Sparse.at(parameters.common(regressor));
    }

    /** A kept regressor after the whitening, with the absorbed columns projected out. */
    public double[] transformed(int regressor) {
        return columns[parameters.common(regressor)];
    }

    /** The kept common regressors that take a visible part in adding up to a dropped one. */
    public List<Regressor> explaining(int dropped) {
        int position = parameters.common(dropped);
        double[] weights = solution.explanation(position);
        double size = Vectors.norm(whitening.apply(parameters.dense().get(position)));
        return IntStream.range(0, dropped)
                .filter(j -> keeps(j)
                        && design.common().get(j).isListed()
                        && Math.abs(weights[parameters.common(j)]) * Vectors.norm(transformed(j)) > 1e-7 * size)
                .mapToObj(design.common()::get)
                .toList();
    }

    public double value(Sparse coefficient) {
        return coefficient.dot(estimates);
    }

    /** The estimates of a run of parameters. */
    public double[] values(int first, int count) {
        return Arrays.copyOfRange(estimates, first, first + count);
    }

    /**
     * A coefficient is a′y in the transformed data. This gives the image of a under a linear map, from the images of
     * the dense columns, so that a itself is not formed for them.
     */
    Function<Sparse, double[]> influence(UnaryOperator<double[]> map) {
        double[][] images = Arrays.stream(firstStage.map(Instrumented::fitted).orElse(columns))
                .parallel()
                .map(map)
                .toArray(double[][]::new);
        return coefficient -> {
            Sparse absorbed = precision.onAbsorbed(coefficient);
            double[] weights = precision.denseInfluence(coefficient);
            if (absorbed.isZero()) {
                return Vectors.combine(images, weights, images[0].length);
            }
            double[] own = parameters
                    .absorbed()
                    .subtract(new double[design.count()], parameters.absorbed().inverseTimes(absorbed.scaled(-1)));
            return Vectors.lessCombination(map.apply(whitening.apply(own)), images, Vectors.scaled(weights, -1));
        };
    }
}
