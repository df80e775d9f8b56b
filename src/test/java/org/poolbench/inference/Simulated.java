package org.poolbench.inference;

import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.poolbench.Panels;
import org.poolbench.panel.Panel;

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
        SKEW
    }

    private Simulated() {}

    /** y = x + e, with an irrelevant z, but for the fault. */
    static Panel draw(Random random, int units, int periods, Fault fault) {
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
        for (int i = 0; i < n; i++) {
            int unit = i / periods;
            e[i] += switch (fault) {
                case NONE -> 0;
                case EFFECTS -> own[unit];
                case CORRELATED_EFFECTS -> 0.3 * own[unit] + 1.5 * level[unit];
                case SLOPES -> 0.6 * own[unit] * x[i];
                case SECOND_REGRESSOR -> 0.3 * z[i];
                case COMMON_SHOCKS -> 0.7 * shock[i % periods];
                case SERIAL -> i % periods == 0 ? 0 : 0.7 * e[i - 1];
                case VARIANCES -> e[i] * (Math.exp(own[unit]) - 1);
                case SKEW -> 0.4 * e[i] * e[i];
            };
        }
        return Panels.with(Panels.with(Panels.with(shape, "x", i -> x[i]), "z", i -> z[i]), "y", i -> x[i] + e[i]);
    }

    /** The share of so many panels that count. */
    static double share(int draws, int units, int periods, Fault fault, Predicate<Panel> counts) {
        Random random = new Random(units + 1000L * periods);
        return IntStream.range(0, draws)
                        .filter(i -> counts.test(draw(random, units, periods, fault)))
                        .count()
                / (double) draws;
    }
}
