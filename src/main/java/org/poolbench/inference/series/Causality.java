package org.poolbench.inference.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.UnitRuns;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Partialled;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.TestStatistic;

/**
 * Dumitrescu and Hurlin's test that the past of one series helps to predict another in no unit. W̄ is the mean of the units' Wald
 * statistics for K lags, and Z̃ standardises it with the moments for each unit's T rows. Z̃ assumes independent units and stationary
 * series, so a bootstrap gives the verdict: the predicted series is rebuilt from its own lags, with {@link PeriodSigns}.
 *
 * <p>Dumitrescu and Hurlin (2012), <i>Economic Modelling</i> 29; Granger (1969), <i>Econometrica</i> 37.
 */
public record Causality(int lags, int draws, List<Direction> directions, List<Note> notes) {
    public record Direction(String from, String to, double meanWald, TestStatistic z, double bootstrapP) {
        public String key() {
            return from + "->" + to;
        }
    }

    /** One unit's series, with what its own past and each other series' past span. */
    private record Predicted(
            UnitRuns.Run run,
            double[] y,
            Stretch stretch,
            double[] coefficients,
            double[] residuals,
            double[][] constant,
            List<double[][]> others) {
        static Predicted of(UnitRuns.Run run, int which, int lags) {
            double[] y = run.series()[which];
            Stretch stretch = new Stretch(lags, y.length);
            double[][] own = Stream.concat(Stream.of(Vectors.filled(stretch.rows(), 1)), past(y, stretch, 1).stream())
                    .toArray(double[][]::new);
            double[] coefficients = LeastSquares.fit(own, stretch.level(y, 0)).coefficients();
            List<double[][]> others = IntStream.range(0, run.series().length)
                    .filter(other -> other != which)
                    .mapToObj(other -> {
                        Basis basis = Deterministics.CONSTANT.basis(stretch.rows());
                        basis.offerAll(past(run.series()[other], stretch, 1));
                        return basis.vectors();
                    })
                    .toList();
            return new Predicted(
                    run,
                    y,
                    stretch,
                    coefficients,
                    Vectors.minus(stretch.level(y, 0), Vectors.combine(own, coefficients, stretch.rows())),
                    Deterministics.CONSTANT.basis(stretch.rows()).vectors(),
                    others);
        }

        double[] rebuilt(PeriodSigns signs) {
            double[] shocks = signs.appliedTo(residuals, run.start() + stretch.first());
            double[] path = y.clone();
            for (int t = stretch.first(); t < path.length; t++) {
                path[t] = coefficients[0] + shocks[t - stretch.first()];
                for (int lag = 1; lag < coefficients.length; lag++) {
                    path[t] += coefficients[lag] * path[t - lag];
                }
            }
            return path;
        }

        /** For each other series. */
        double[] walds(double[] path) {
            List<double[]> earlier = past(path, stretch, 2);
            double[] last = stretch.level(path, 1);
            double[] now = stretch.level(path, 0);
            double restricted = Partialled.of(constant, earlier, last, now).ssr();
            double[] walds = new double[others.size()];
            for (int other = 0; other < walds.length; other++) {
                Partialled fit = Partialled.of(others.get(other), earlier, last, now);
                walds[other] = (restricted - fit.ssr()) / fit.variance();
            }
            return walds;
        }
    }

    private static List<double[]> past(double[] series, Stretch stretch, int from) {
        List<double[]> lags = new ArrayList<>();
        for (int lag = from; lag <= stretch.first(); lag++) {
            lags.add(stretch.level(series, lag));
        }
        return lags;
    }

    /** Each pair both ways, on the rows that have every series. */
    public static Causality of(List<Observed> series, int lags, Resampling resampling, Progress progress) {
        UnitRuns runs = UnitRuns.of(
                series.get(0).observations(),
                series.stream().map(Observed::values).toList(),
                3 * lags + 6,
                run -> isRegular(run.fromZero(), lags));
        List<List<Predicted>> targets = IntStream.range(0, series.size())
                .mapToObj(which -> runs.runs().stream()
                        .map(run -> Predicted.of(run.fromZero(), which, lags))
                        .toList())
                .toList();
        List<double[][]> drawn = PeriodSigns.run(runs, resampling, progress, source -> {
            PeriodSigns signs = source.get();
            return meanWalds(targets, unit -> unit.rebuilt(signs));
        });
        double[][] observed = meanWalds(targets, Predicted::y);
        List<Direction> directions = new ArrayList<>();
        BiConsumer<Integer, Integer> add = (from, to) -> {
            int among = from < to ? from : from - 1;
            double wald = observed[to][among];
            directions.add(new Direction(
                    series.get(from).key(),
                    series.get(to).key(),
                    wald,
                    standardised(wald, runs, lags),
                    TestStatistic.ranked(
                                    wald,
                                    drawn.stream()
                                            .mapToDouble(draw -> draw[to][among])
                                            .toArray())
                            .p()));
        };
        for (int first = 0; first < series.size(); first++) {
            for (int second = first + 1; second < series.size(); second++) {
                add.accept(second, first);
                add.accept(first, second);
            }
        }
        return new Causality(lags, resampling.draws(), directions, runs.notes());
    }

    /** Whether, in every pair, the lags of both series are distinct and leave a residual. */
    private static boolean isRegular(UnitRuns.Run run, int lags) {
        Stretch stretch = new Stretch(lags, run.length());
        return Arrays.stream(run.series())
                .allMatch(y -> Arrays.stream(run.series()).filter(x -> x != y).allMatch(x -> {
                    Basis basis = Deterministics.CONSTANT.basis(stretch.rows());
                    return basis.offerAll(past(x, stretch, 1)) && basis.offerAll(past(y, stretch, 0));
                }));
    }

    private static double[][] meanWalds(List<List<Predicted>> targets, Function<Predicted, double[]> path) {
        return targets.stream()
                .map(units -> {
                    double[] mean = new double[targets.size() - 1];
                    units.forEach(unit -> Vectors.addScaled(mean, 1.0 / units.size(), unit.walds(path.apply(unit))));
                    return mean;
                })
                .toArray(double[][]::new);
    }

    private static TestStatistic standardised(double meanWald, UnitRuns runs, int lags) {
        double means = 0;
        double variances = 0;
        for (UnitRuns.Run run : runs.runs()) {
            double df = run.length() - 3 * lags - 1;
            means += lags * df / (df - 2);
            variances += 2 * lags * df * df * (df + lags - 2) / ((df - 2) * (df - 2) * (df - 4));
        }
        return TestStatistic.twoSided((runs.runs().size() * meanWald - means) / Math.sqrt(variances));
    }
}
