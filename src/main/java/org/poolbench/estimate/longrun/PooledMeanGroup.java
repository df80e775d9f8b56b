package org.poolbench.estimate.longrun;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The θ that maximises the likelihood when each unit has its own adjustment, short run and variance. It climbs by
 * Gauss-Newton steps from several starts, since there can be more than one peak.
 *
 * <p>Pesaran, Shin and Smith (1999), <i>Journal of the American Statistical Association</i> 94.
 */
record PooledMeanGroup(Estimated theta, double logLikelihood) {
    private static final int MOST_STEPS = 500;
    private static final int MOST_HALVINGS = 30;

    /** The squared length of a step, in standard errors, at which the climb ends. */
    private static final double SETTLED = 1e-11;

    private record Point(double[] theta, double logLikelihood, double[] residuals, double[][] derivatives) {
        double[] gradient() {
            return Vectors.dots(derivatives, residuals);
        }

        static Point of(List<ErrorCorrection> units, double[] theta) {
            List<ErrorCorrection.Slope> slopes =
                    units.stream().map(unit -> unit.at(theta)).toList();
            return new Point(
                    theta,
                    slopes.stream()
                            .mapToDouble(ErrorCorrection.Slope::logLikelihood)
                            .sum(),
                    Vectors.joined(slopes.stream()
                            .map(ErrorCorrection.Slope::residuals)
                            .toList()),
                    IntStream.range(0, theta.length)
                            .mapToObj(j -> Vectors.joined(slopes.stream()
                                    .map(slope -> slope.derivatives()[j])
                                    .toList()))
                            .toArray(double[][]::new));
        }
    }

    static PooledMeanGroup of(List<ErrorCorrection> units, List<double[]> starts, List<Note> notes) {
        List<ErrorCorrection> concentrated =
                units.stream().map(ErrorCorrection::concentrated).toList();
        List<Point> peaks = starts.stream()
                .flatMap(start -> climb(concentrated, start).stream())
                .toList();
        Point best = peaks.stream()
                .max(Comparator.comparingDouble(Point::logLikelihood))
                .orElseThrow(() -> UserError.of("estimate.ardl.not-converged", MOST_STEPS));
        if (peaks.stream().anyMatch(peak -> peak.logLikelihood() < best.logLikelihood() - 1e-4)) {
            notes.add(Note.of(Note.Code.NOT_UNIQUE, "estimate.ardl.several-peaks"));
        }
        double[][] information = Estimated.inverse(Vectors.dots(best.derivatives(), best.derivatives()));
        double[][] bread = Cholesky.of(curvature(concentrated, best, information))
                .map(Cholesky::inverse)
                .orElse(information);
        return new PooledMeanGroup(
                new Estimated(
                        best.theta(),
                        information,
                        Estimated.influence(bread, best.derivatives(), best.residuals()),
                        Tails.NORMAL),
                best.logLikelihood());
    }

    /** Minus the Hessian. With each unit's φ and σ estimated from few periods, it is much flatter than the information says. */
    private static double[][] curvature(List<ErrorCorrection> units, Point peak, double[][] covariance) {
        return IntStream.range(0, peak.theta().length)
                .mapToObj(j -> {
                    double[] step = new double[peak.theta().length];
                    step[j] = 1e-3 * Math.sqrt(covariance[j][j]);
                    return Vectors.scaled(
                            Vectors.minus(
                                    Point.of(units, Vectors.minus(peak.theta(), step))
                                            .gradient(),
                                    Point.of(units, Vectors.plus(peak.theta(), step))
                                            .gradient()),
                            1 / (2 * step[j]));
                })
                .toArray(double[][]::new);
    }

    /** Empty if θ runs off, or does not settle. */
    private static Optional<Point> climb(List<ErrorCorrection> units, double[] start) {
        Point point = Point.of(units, start);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Progress.checkCancelled();
            double[] gradient = point.gradient();
            Optional<double[]> step = Cholesky.of(Vectors.dots(point.derivatives(), point.derivatives()))
                    .map(information -> information.solve(gradient));
            if (step.isEmpty()) {
                return Optional.empty();
            }
            double length = Vectors.dot(gradient, step.get());
            Optional<Point> higher = length < SETTLED ? Optional.empty() : uphill(units, point, step.get());
            if (higher.isEmpty()) {
                // Rounding can hide the last, tiny gain.
                return Optional.of(point).filter(any -> length < Math.sqrt(SETTLED));
            }
            point = higher.get();
        }
        return Optional.empty();
    }

    private static Optional<Point> uphill(List<ErrorCorrection> units, Point from, double[] step) {
        return Stream.iterate(step, whole -> Vectors.scaled(whole, 0.5))
                .limit(MOST_HALVINGS)
                .map(part -> Point.of(units, Vectors.plus(from.theta(), part)))
                .filter(point -> point.logLikelihood() > from.logLikelihood())
                .findFirst();
    }

    /**
     * Hausman's contrast with the mean of the units' own θ, as an F since the mean's covariance rests on so few. Where
     * the difference of the covariances is not positive definite, the mean's own stands in, which rejects less often.
     */
    Optional<Diagnostic> against(Estimated mean, int units) {
        int count = theta.values().length;
        double[] gap = Vectors.minus(mean.values(), theta.values());
        return Cholesky.of(new BlockRealMatrix(mean.ordinary())
                        .subtract(new BlockRealMatrix(theta.ordinary()))
                        .getData())
                .or(() -> Cholesky.of(mean.ordinary()))
                .filter(any -> units > count)
                .map(factor -> Diagnostic.of(
                        Ardl.POOLABLE,
                        "estimate.ardl.poolable",
                        TestStatistic.f(
                                Vectors.sumOfSquares(factor.whiten(gap)) * (units - count) / (count * (units - 1.0)),
                                count,
                                units - count)));
    }
}
