package org.poolbench.inference.series;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.poolbench.design.UnitRuns;
import org.poolbench.message.Progress;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Draws;

/**
 * One draw of a wild bootstrap by period. Every unit's residual in a period gets the same random sign, which keeps the units'
 * correlation with one another and any change in volatility, and allows unbalanced panels.
 */
public record PeriodSigns(int origin, boolean[] flipped) {
    /** A statistic in each draw, which may ask for several sets of signs. */
    public static <T> List<T> run(
            UnitRuns runs, Resampling resampling, Progress progress, Function<Supplier<PeriodSigns>, T> statistic) {
        int origin = runs.start();
        int span = runs.span();
        return Draws.of(
                resampling.draws(),
                resampling.seed(),
                progress,
                random -> statistic.apply(() -> {
                    boolean[] flipped = new boolean[span];
                    for (int t = 0; t < span; t++) {
                        flipped[t] = random.nextBoolean();
                    }
                    return new PeriodSigns(origin, flipped);
                }));
    }

    /** @param first the period of the first residual */
    public double[] appliedTo(double[] residuals, int first) {
        double[] signed = new double[residuals.length];
        for (int t = 0; t < signed.length; t++) {
            signed[t] = flipped[first - origin + t] ? -residuals[t] : residuals[t];
        }
        return signed;
    }
}
