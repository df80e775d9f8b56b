package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.poolbench.result.Coefficient;

/**
 * Where the fit of a quadratic in a variable, or in its log, stops rising or falling. The interval is Fieller's: the values at
 * which the slope is not significant. It has no ends, and they are NaN, if the square is not significant.
 *
 * <p>Fieller (1954), <i>Journal of the Royal Statistical Society B</i> 16; Lind and Mehlum (2010), <i>Oxford Bulletin of Economics and Statistics</i> 72.
 *
 * @param least with {@code most}, the range of the data
 * @param shareBelow of the rows used
 */
public record TurningPoint(
        Coefficient point,
        double lower,
        double upper,
        boolean isMaximum,
        double least,
        double most,
        double shareBelow) {
    public boolean isBounded() {
        return !Double.isNaN(lower);
    }

    public boolean isInside() {
        return point.estimate() > least && point.estimate() < most;
    }

    public boolean isClearlyInside() {
        return lower > least && upper < most;
    }

    static Optional<TurningPoint> of(Slope slope, DeltaMethod delta, Confidence confidence) {
        double[] x = slope.values(slope.pathways().variable());
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        if (!(range.getMin() < range.getMax()) || !slope.pathways().steps().isEmpty()) {
            return Optional.empty();
        }
        return Line.through(slope::ofIndexAt, range.getMin(), range.getMax())
                .map(line -> line.turningPoint(delta, confidence, x, false))
                .or(() -> range.getMin() <= 0
                        ? Optional.empty()
                        : Line.through(
                                        log -> slope.ofIndexAt(Math.exp(log)).times(Math.exp(log)),
                                        Math.log(range.getMin()),
                                        Math.log(range.getMax()))
                                .map(line -> line.turningPoint(delta, confidence, x, true)))
                .filter(found -> Double.isFinite(found.point.estimate()));
    }

    /** A slope that is {@code level + rise·(u − centre)}. */
    private record Line(double centre, Gradient level, Gradient rise) {
        /** Empty unless the slope is linear, and not constant, whatever the coefficients are. */
        static Optional<Line> through(DoubleFunction<Gradient> slope, double from, double to) {
            Gradient first = slope.apply(from);
            Gradient last = slope.apply(to);
            Gradient change = last.plus(first, -1);
            Gradient size = first.absolute().plus(last.absolute(), 1);
            boolean straight = DoubleStream.of(0.3, 0.8)
                    .allMatch(share -> slope.apply(from + share * (to - from))
                            .plus(first.plus(change, share), -1)
                            .vanishesBeside(size));
            return straight && !change.vanishesBeside(size)
                    ? Optional.of(new Line((from + to) / 2, first.plus(change, 0.5), change.times(1 / (to - from))))
                    : Optional.empty();
        }

        TurningPoint turningPoint(DeltaMethod delta, Confidence confidence, double[] x, boolean inLogs) {
            DoubleUnaryOperator back = offset -> inLogs ? Math.exp(centre + offset) : centre + offset;
            Coefficient offset =
                    delta.coefficient("turningPoint", level.over(rise).times(-1));
            double point = back.applyAsDouble(offset.estimate());
            double t2 = Math.pow(confidence.multiple(), 2);
            double a = rise.value() * rise.value() - t2 * delta.covariance(rise, rise);
            double b = level.value() * rise.value() - t2 * delta.covariance(level, rise);
            double c = level.value() * level.value() - t2 * delta.covariance(level, level);
            double root = a > 0 ? Math.sqrt(Math.max(0, b * b - a * c)) : Double.NaN;
            DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
            return new TurningPoint(
                    new Coefficient(
                            offset.key(),
                            offset.label(),
                            offset.role(),
                            point,
                            offset.stdError() * (inLogs ? point : 1)),
                    back.applyAsDouble((-b - root) / a),
                    back.applyAsDouble((-b + root) / a),
                    rise.value() < 0,
                    range.getMin(),
                    range.getMax(),
                    Arrays.stream(x).filter(value -> value < point).count() / (double) x.length);
        }
    }
}
