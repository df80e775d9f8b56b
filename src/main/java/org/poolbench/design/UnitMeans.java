package org.poolbench.design;

import java.util.List;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;

/** The regressors that Mundlak's model adds: each unit's means over the rows used. */
public final class UnitMeans {
    private UnitMeans() {}

    public static String keyFor(String regressor) {
        return "mean(" + regressor + ")";
    }

    public static String labelFor(String regressor) {
        return "MEAN(" + regressor + ")";
    }

    /** A regressor that is fixed in time is its own mean, and a mean that all units share is the constant. */
    static List<Regressor> of(Design design) {
        Grouping units = design.observations().units();
        return design.slopes().stream()
                .filter(x -> units.variesWithin(x.values()) && variesBetween(units, x.values()))
                .map(x -> new Regressor(keyFor(x.key()), labelFor(x.label()), units.spread(units.means(x.values()))))
                .toList();
    }

    private static boolean variesBetween(Grouping units, double[] x) {
        return Math.sqrt(Vectors.variation(units.spread(units.means(x))))
                > LeastSquares.RANK_TOLERANCE * Vectors.norm(x);
    }
}
