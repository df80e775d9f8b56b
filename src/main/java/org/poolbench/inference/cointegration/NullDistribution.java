package org.poolbench.inference.cointegration;

import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.design.UnitRuns;
import org.poolbench.inference.series.PeriodSigns;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Vectors;

/**
 * A test's statistics in samples without cointegration. Each unit's model is estimated from few periods, and the small
 * errors that this leaves add up over units. So every sample is drawn from once more, as if it were the data, and the
 * samples' statistics are moved back by as much as that second step moves them on average.
 *
 * <p>Davidson and MacKinnon (2007), <i>Computational Statistics and Data Analysis</i> 51.
 */
final class NullDistribution {
    private record Draw(double[] first, double[] second) {
        boolean isRegular() {
            return Double.isFinite(Vectors.sum(first) + Vectors.sum(second));
        }
    }

    private NullDistribution() {}

    /** By draw, then by statistic. */
    static double[][] of(
            Statistics statistics, UnitRuns runs, List<SeparateWalk> walks, Resampling resampling, Progress progress) {
        List<Draw> draws =
                PeriodSigns.run(runs, resampling, progress, signs -> draw(statistics, walks, signs.get(), signs.get()))
                        .stream()
                        .filter(Draw::isRegular)
                        .toList();
        if (2 * draws.size() < resampling.draws()) {
            throw UserError.of("runs.degenerate");
        }
        double[] shift = new double[statistics.names().size()];
        draws.forEach(draw -> Vectors.addScaled(shift, 1.0 / draws.size(), Vectors.minus(draw.first(), draw.second())));
        return draws.stream().map(draw -> Vectors.plus(draw.first(), shift)).toArray(double[][]::new);
    }

    private static Draw draw(Statistics statistics, List<SeparateWalk> walks, PeriodSigns once, PeriodSigns again) {
        List<double[]> paths = walks.stream().map(walk -> walk.drawn(once)).toList();
        return new Draw(
                statistics.of(paths),
                statistics.of(IntStream.range(0, walks.size())
                        .mapToObj(unit ->
                                walks.get(unit).refitted(paths.get(unit)).drawn(again))
                        .toList()));
    }
}
