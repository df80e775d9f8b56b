package org.poolbench.estimate;

import java.util.Random;
import org.poolbench.Panels;
import org.poolbench.panel.Panel;

/** Panels of y, x and z with a known truth. All have normal unit effects and errors, each with variance 1. */
public enum World {
    /** y = x + u + e. Both regressors differ between units, and z lies between −1 and 1. */
    STATIC,
    /** Adds z/2. */
    SLOPE,
    /** Multiplies e by 1 + z/2. */
    SPREAD,
    /** The effects rise with the level of x. */
    CORRELATED_EFFECTS,
    /** y = y(-1)/2 + x + u + e, long after it began. x and z are independent noise. */
    DYNAMIC,
    /** z has e in it. */
    INVALID_INSTRUMENT,
    /** y begins at 0 with effects of s.d. 3, so that its changes depend on them. */
    UNSETTLED,
    /** The s.d. of e grows with the size of z. */
    UNEQUAL_VARIANCES;

    /** The slope of z at the quantile 0.9 in {@link #SPREAD}, given the effects: half the normal quantile. */
    public static final double SPREAD_AT_NINE_TENTHS = 0.6408;

    private static final int SETTLING = 30;

    public Panel draw(Random random, int units, int periods) {
        double[][] rows = new double[units * periods][];
        for (int unit = 0; unit < units; unit++) {
            double[] own = Panels.normals(random, 3);
            double previous = 0;
            int before = isStatic() || this == UNSETTLED ? 0 : SETTLING;
            for (int t = -before; t < periods; t++) {
                double[] row = isStatic() ? staticRow(random, own) : dynamicRow(random, own[0], previous);
                previous = row[0];
                rows[unit * periods + Math.max(0, t)] = row;
            }
        }
        Panel shape = Panels.shape(units, periods, (unit, period) -> true);
        return Panels.with(
                Panels.with(Panels.with(shape, "y", i -> rows[i][0]), "x", i -> rows[i][1]), "z", i -> rows[i][2]);
    }

    private boolean isStatic() {
        return this == STATIC || this == SLOPE || this == SPREAD || this == CORRELATED_EFFECTS;
    }

    /** @param own the unit's effect, and its levels of x and z */
    private double[] staticRow(Random random, double[] own) {
        double x = own[1] + random.nextGaussian();
        double z = Math.tanh(own[2] + 1.5 * random.nextGaussian());
        double e = random.nextGaussian() * (this == SPREAD ? 1 + z / 2 : 1);
        return new double[] {
            x + own[0] + e + (this == SLOPE ? z / 2 : 0) + (this == CORRELATED_EFFECTS ? own[1] : 0), x, z
        };
    }

    private double[] dynamicRow(Random random, double effect, double previous) {
        double x = random.nextGaussian();
        double z = random.nextGaussian();
        double e = random.nextGaussian() * (this == UNEQUAL_VARIANCES ? Math.abs(z) : 1);
        return new double[] {
            previous / 2 + x + (this == UNSETTLED ? 3 : 1) * effect + e, x, this == INVALID_INSTRUMENT ? z + e : z
        };
    }
}
