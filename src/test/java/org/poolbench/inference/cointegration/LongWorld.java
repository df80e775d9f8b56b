package org.poolbench.inference.cointegration;

import java.util.Random;
import java.util.stream.Stream;
import org.poolbench.Panels;
import org.poolbench.panel.Panel;

/**
 * Made-up long panels, with y = θ′x + u for regressors x1 and x2 that have unit roots.
 *
 * @param persistence the AR(1) coefficient of u; 1 for no cointegration
 * @param slope that of each regressor
 */
public record LongWorld(Trouble trouble, double persistence, double slope) {
    public enum Trouble {
        NONE,
        /** Every shock is an AR(1) with a coefficient of 0.4. */
        SERIAL,
        /** Half of each shock's variance is a factor, on average, with loadings that differ. */
        COMMON_SHOCKS,
        /** The regressors drift, and so does any u with a unit root. */
        DRIFT,
        /** x1 responds to the shock of y, at once and a period later. */
        FEEDBACK
    }

    private static final int WARM_UP = 20;

    public Panel draw(Random random, int units, int periods) {
        int length = periods + WARM_UP;
        double[][] factors =
                Stream.generate(() -> Panels.normals(random, length)).limit(3).toArray(double[][]::new);
        double[][] values = new double[3][units * periods];
        for (int unit = 0; unit < units; unit++) {
            double scale = 0.5 + random.nextDouble();
            double loading = trouble == Trouble.COMMON_SHOCKS ? 2 * random.nextDouble() : 0;
            double drift = trouble == Trouble.DRIFT ? 0.2 + 0.6 * random.nextDouble() : 0;
            double[] shocks = new double[3];
            double[] levels = new double[3];
            for (int t = 0; t < length; t++) {
                double before = shocks[0];
                for (int j = 0; j < 3; j++) {
                    shocks[j] = (trouble == Trouble.SERIAL ? 0.4 * shocks[j] : 0)
                            + loading * factors[j][t]
                            + random.nextGaussian();
                }
                levels[0] = persistence * levels[0] + scale * shocks[0] + (persistence == 1 ? drift / 2 : 0);
                levels[1] += drift + shocks[1] + (trouble == Trouble.FEEDBACK ? 0.4 * (shocks[0] + before) : 0);
                levels[2] += drift / 2 + shocks[2];
                if (t >= WARM_UP) {
                    int row = unit * periods + t - WARM_UP;
                    values[0][row] = unit + slope * (levels[1] + levels[2]) + levels[0];
                    values[1][row] = levels[1];
                    values[2][row] = levels[2];
                }
            }
        }
        Panel panel = Panels.with(Panels.shape(units, periods, (unit, period) -> true), "y", row -> values[0][row]);
        return Panels.with(Panels.with(panel, "x1", row -> values[1][row]), "x2", row -> values[2][row]);
    }
}
