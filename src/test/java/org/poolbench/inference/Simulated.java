package org.poolbench.inference;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.Panels;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;

/** Seeded panels in which a null hypothesis is true, or false in one known way. */
public final class Simulated {
    public enum Fault {
        NONE,
        EFFECTS,
        CORRELATED_EFFECTS,
        SLOPES,
        SECOND_REGRESSOR,
        COMMON_SHOCKS,
        SERIAL,
        VARIANCES,
        SKEW,
        /** The spread of the errors grows with x. */
        VARIANCE_IN_X,
        /** The variances are inversely proportional to the series {@code pop}. */
        VARIANCE_BY_POP,
        /** A shock for each region in each period. */
        REGION_SHOCKS,
        /** z follows an AR(1), without which serial errors would do ordinary standard errors no harm. */
        PERSISTENT_Z,
        STEEPER
    }

    private static final int UNITS_IN_A_REGION = 5;

    private Simulated() {}

    /** y = x + e, with an irrelevant z, but for the faults. Each acts on the errors that the earlier ones leave. */
    public static Panel draw(Random random, int units, int periods, List<Fault> faults) {
        Panel shape = Panels.shape(units, periods, (unit, period) -> true);
        int n = units * periods;
        double[] level = Panels.normals(random, units);
        double[] own = Panels.normals(random, units);
        double[] shock = Panels.normals(random, periods);
        double[] e = Panels.normals(random, n);
        double[] x = IntStream.range(0, n)
                .mapToDouble(i -> level[i / periods] + random.nextGaussian())
                .toArray();
        double[] z = Panels.normals(random, n);
        double[] regional = Panels.normals(random, faults.contains(Fault.REGION_SHOCKS) ? n : 0);
        for (Fault fault : faults) {
            for (int i = 0; i < n; i++) {
                int unit = i / periods;
                e[i] += switch (fault) {
                    case NONE, PERSISTENT_Z -> 0;
                    case EFFECTS -> own[unit];
                    case CORRELATED_EFFECTS -> 0.3 * own[unit] + 1.5 * level[unit];
                    case SLOPES -> 0.6 * own[unit] * x[i];
                    case SECOND_REGRESSOR -> 0.3 * z[i];
                    case COMMON_SHOCKS -> 0.7 * shock[i % periods];
                    case SERIAL -> i % periods == 0 ? 0 : 0.7 * e[i - 1];
                    case VARIANCES -> e[i] * (Math.exp(own[unit]) - 1);
                    case SKEW -> 0.4 * e[i] * e[i];
                    case VARIANCE_IN_X -> e[i] * (Math.exp(0.4 * x[i]) - 1);
                    case VARIANCE_BY_POP -> e[i] * (1 / Math.sqrt(pop(unit, i % periods)) - 1);
                    case REGION_SHOCKS -> regional[unit / UNITS_IN_A_REGION * periods + i % periods];
                    case STEEPER -> 0.3 * x[i];
                };
                if (fault == Fault.PERSISTENT_Z && i % periods > 0) {
                    z[i] += 0.7 * z[i - 1];
                }
            }
        }
        return Panels.with(Panels.with(Panels.with(shape, "x", i -> x[i]), "z", i -> z[i]), "y", i -> x[i] + e[i]);
    }

    private static double pop(int unit, int period) {
        return (1 + unit % 7) * (1 + period % 4);
    }

    /** Adds {@code region}, {@code pair} and {@code pop}, and two more irrelevant regressors like x: {@code x2} and {@code x3}. */
    public static Panel withExtras(Panel panel) {
        PanelIndex index = panel.index();
        Random random = new Random(Double.doubleToLongBits(Panels.values(panel, "y")[0]));
        Panel extended = Panels.with(panel, "region", row -> Math.floorDiv(index.unitOf(row), UNITS_IN_A_REGION));
        extended = Panels.with(extended, "pair", row -> Math.floorDiv(index.unitOf(row), 2));
        extended = Panels.with(extended, "pop", row -> pop(index.unitOf(row), index.periodOf(row)));
        for (String name : List.of("x2", "x3")) {
            double[] level = Panels.normals(random, index.units().size());
            extended = Panels.with(extended, name, row -> level[index.unitOf(row)] + random.nextGaussian());
        }
        return extended;
    }

    /** Always the same panels for one size. */
    static Stream<Panel> panels(int draws, int units, int periods, List<Fault> faults) {
        Random random = new Random(units + 1000L * periods);
        return IntStream.range(0, draws).mapToObj(i -> draw(random, units, periods, faults));
    }

    /** The share of so many panels that count. */
    static double share(int draws, int units, int periods, Fault fault, Predicate<Panel> counts) {
        return panels(draws, units, periods, List.of(fault)).filter(counts).count() / (double) draws;
    }
}
