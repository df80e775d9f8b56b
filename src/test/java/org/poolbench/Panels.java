package org.poolbench;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Sample;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/** Panels made up for tests. */
public final class Panels {
    private Panels() {}

    /** Units u0, u1 and so on from 2001, with the rows for which {@code present} holds, and no series. */
    public static Panel shape(int units, int periods, BiPredicate<Integer, Integer> present) {
        int[] cells = IntStream.range(0, units * periods)
                .filter(cell -> present.test(cell / periods, cell % periods))
                .toArray();
        return new Panel(
                new PanelIndex(
                        "unit",
                        "year",
                        IntStream.range(0, units).mapToObj(unit -> "u" + unit).toList(),
                        new Timeline(
                                Frequency.ANNUAL,
                                IntStream.range(2001, 2001 + periods).toArray()),
                        Arrays.stream(cells).map(cell -> cell / periods).toArray(),
                        Arrays.stream(cells).map(cell -> cell % periods).toArray()),
                List.of());
    }

    public static Panel with(Panel panel, String name, IntToDoubleFunction value) {
        return panel.with(new Series.Numbers(
                name,
                "",
                IntStream.range(0, panel.index().rows()).mapToDouble(value).toArray()));
    }

    public static double[] values(Panel panel, String name) {
        return ((Series.Numbers) panel.get(name)).values();
    }

    public static double[] normals(Random random, int count) {
        return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
    }

    /** y on x and z, with effects in both dimensions and unequal variances, and about a sixth of the rows absent. */
    public static Panel unbalanced(Random random, int units, int periods) {
        Panel shape = shape(units, periods, (unit, period) -> unit < 4 || period < 4 || random.nextInt(6) > 0);
        PanelIndex index = shape.index();
        double[] unitEffects = normals(random, units);
        double[] periodEffects = normals(random, periods);
        Panel regressors = with(
                with(shape, "x", row -> unitEffects[index.unitOf(row)] + random.nextGaussian()),
                "z",
                row -> 5 + periodEffects[index.periodOf(row)] + random.nextGaussian());
        return with(
                regressors,
                "y",
                row -> 1
                        + values(regressors, "x")[row]
                        - 0.5 * values(regressors, "z")[row]
                        + 2 * unitEffects[index.unitOf(row)]
                        + 2 * periodEffects[index.periodOf(row)]
                        + (1 + index.unitOf(row) % 3 / 2.0) * random.nextGaussian());
    }

    public static Estimate estimate(Panel panel, String command) {
        return Estimators.estimate(panel, ModelSyntax.read(Statement.parse(command), Sample.ALL));
    }

    public static Coefficient coefficient(Estimate estimate, String key) {
        return estimate.coefficients().find(key).orElseThrow(() -> new AssertionError("No coefficient " + key));
    }
}
