package org.poolbench.estimate.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.UnitRuns;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;

/**
 * The columns of Δy = φ(y(−1) − θ′x) + γ′w + ε.
 *
 * @param others w: the lagged changes of y, the changes of x, and last the constant
 */
record ErrorCorrection(double[] change, double[] lagged, double[][] x, double[][] others) {
    /** @param coefficients θ if it was estimated, then φ and γ */
    record Fitted(Estimated coefficients, double[] residuals) {}

    static ErrorCorrection of(UnitRuns.Run run, ArdlLags lags, Stretch stretch) {
        List<double[]> others = new ArrayList<>(stretch.changes(run.y(), 1, lags.own() - 1));
        run.regressors().forEach(x -> others.addAll(stretch.changes(x, 0, lags.regressors() - 1)));
        others.add(Vectors.filled(stretch.rows(), 1));
        return new ErrorCorrection(
                stretch.change(run.y(), 0),
                stretch.level(run.y(), 1),
                run.regressors().stream().map(x -> stretch.level(x, 0)).toArray(double[][]::new),
                others.toArray(double[][]::new));
    }

    /** The units end to end, each moved to the overall means, so that one constant stands for their fixed effects. */
    static ErrorCorrection within(List<ErrorCorrection> units) {
        Function<Function<ErrorCorrection, double[]>, double[]> stacked = column -> {
            double[] all = Vectors.joined(units.stream().map(column).toList());
            return Vectors.plus(
                    Vectors.joined(
                            units.stream().map(column).map(Vectors::centred).toList()),
                    Vectors.filled(all.length, Vectors.mean(all)));
        };
        return new ErrorCorrection(
                stacked.apply(ErrorCorrection::change),
                stacked.apply(ErrorCorrection::lagged),
                IntStream.range(0, units.get(0).x.length)
                        .mapToObj(j -> stacked.apply(unit -> unit.x[j]))
                        .toArray(double[][]::new),
                IntStream.range(0, units.get(0).others.length)
                        .mapToObj(j -> stacked.apply(unit -> unit.others[j]))
                        .toArray(double[][]::new));
    }

    private double[][] columns(Stream<double[]> first, double[] level) {
        return Stream.of(first, Stream.of(level), Arrays.stream(others))
                .flatMap(part -> part)
                .toArray(double[][]::new);
    }

    private LeastSquares unrestricted() {
        return LeastSquares.fit(columns(Arrays.stream(x), lagged), change);
    }

    boolean isRegular() {
        LeastSquares fit = unrestricted();
        return fit.rank() == x.length + 1 + others.length && fit.ssr() > 1e-20 * Vectors.sumOfSquares(change);
    }

    double schwarz() {
        LeastSquares fit = unrestricted();
        return change.length * Math.log(fit.ssr()) + fit.rank() * Math.log(change.length);
    }

    private double[] gap(double[] theta) {
        return Vectors.lessCombination(lagged, x, theta);
    }

    /** @param absorbed the parameters that have been taken out of the columns */
    Fitted free(int absorbed) {
        double[] values = unrestricted().coefficients();
        double[] residuals =
                Vectors.minus(change, Vectors.combine(columns(Arrays.stream(x), lagged), values, change.length));
        double adjustment = values[x.length];
        IntStream.range(0, x.length).forEach(j -> values[j] /= -adjustment);
        return fitted(
                values,
                columns(
                        Arrays.stream(x).map(level -> Vectors.scaled(level, -adjustment)),
                        gap(Arrays.copyOf(values, x.length))),
                residuals,
                absorbed);
    }

    Fitted given(double[] theta) {
        double[][] columns = columns(Stream.empty(), gap(theta));
        double[] values = LeastSquares.fit(columns, change).coefficients();
        return fitted(values, columns, Vectors.minus(change, Vectors.combine(columns, values, change.length)), 0);
    }

    private static Fitted fitted(double[] values, double[][] derivatives, double[] residuals, int absorbed) {
        int df = residuals.length - values.length - absorbed;
        return new Fitted(
                Estimated.linearised(values, derivatives, residuals, Vectors.sumOfSquares(residuals) / df, df),
                residuals);
    }

    /** With w taken out of the other columns. */
    ErrorCorrection concentrated() {
        Basis basis = new Basis();
        basis.offerAll(List.of(others));
        return new ErrorCorrection(
                basis.residual(change),
                basis.residual(lagged),
                Arrays.stream(x).map(basis::residual).toArray(double[][]::new),
                new double[0][]);
    }

    /** For concentrated columns: the residuals at θ, and the derivatives by θ once φ has adjusted, in units of σ. */
    record Slope(double logLikelihood, double[] residuals, double[][] derivatives) {}

    Slope at(double[] theta) {
        double[] gap = gap(theta);
        double squares = Vectors.sumOfSquares(gap);
        double adjustment = Vectors.dot(gap, change) / squares;
        double[] residuals = Vectors.minus(change, Vectors.scaled(gap, adjustment));
        double sigma = Math.sqrt(Vectors.sumOfSquares(residuals) / change.length);
        return new Slope(
                -change.length * (Math.log(sigma) + (1 + Math.log(2 * Math.PI)) / 2),
                Vectors.scaled(residuals, 1 / sigma),
                Arrays.stream(x)
                        .map(level -> Vectors.scaled(
                                Vectors.minus(level, Vectors.scaled(gap, Vectors.dot(gap, level) / squares)),
                                -adjustment / sigma))
                        .toArray(double[][]::new));
    }
}
