package org.poolbench.estimate.policy;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.Panels;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;

/**
 * Made-up policy studies. The first half of the units is treated, and has higher levels. Errors follow an AR(1) of 0.5, and are
 * usually twice as large in every third unit.
 *
 * @param cohorts how many dates there are, spread over the middle of the periods
 * @param effect in the first treated period
 * @param growth what the effect gains in each later one
 * @param drift the treated units' own trend, which breaks the assumption
 * @param byCovariate how much steeper a unit's trend is for each unit of w, which is higher among the treated
 * @param loud how many times as large the errors of every third unit are
 */
public record PolicyWorld(int cohorts, double effect, double growth, double drift, double byCovariate, double loud) {
    public PolicyWorld(int cohorts, double effect, double growth, double drift, double byCovariate) {
        this(cohorts, effect, growth, drift, byCovariate, 2);
    }

    public PolicyWorld equallyVolatile() {
        return new PolicyWorld(cohorts, effect, growth, drift, byCovariate, 1);
    }

    public static PolicyWorld nothing(int cohorts) {
        return new PolicyWorld(cohorts, 0, 0, 0, 0);
    }

    /** With y, the treatment d, its true effect tau, a regressor x and the covariate w. */
    public Panel draw(Random random, int units, int periods, int treated) {
        return draw(random, Panels.shape(units, periods, (unit, period) -> true), treated);
    }

    public Panel draw(Random random, Panel shape, int treated) {
        PanelIndex index = shape.index();
        int periods = index.timeline().size();
        IntUnaryOperator since = row -> index.unitOf(row) >= treated
                ? -1
                : index.periodOf(row)
                        - (cohorts == 1
                                ? 3 * periods / 5
                                : 2 * periods / 5 + index.unitOf(row) % cohorts * (periods / 2) / (cohorts - 1));
        double[] levels = Panels.normals(random, index.units().size());
        double[] w = Panels.normals(random, index.units().size());
        IntStream.range(0, treated).forEach(unit -> w[unit] += 0.5);
        double[] shocks = Panels.normals(random, periods);
        double[] errors = Panels.normals(random, index.rows());
        IntStream.range(1, errors.length)
                .filter(row -> index.unitOf(row) == index.unitOf(row - 1))
                .forEach(row -> errors[row] = 0.5 * errors[row - 1] + Math.sqrt(0.75) * errors[row]);
        IntToDoubleFunction tau = row -> since.applyAsInt(row) < 0 ? 0 : effect + growth * since.applyAsInt(row);
        Panel panel = Panels.with(Panels.with(shape, "d", row -> since.applyAsInt(row) < 0 ? 0 : 1), "tau", tau);
        panel = Panels.with(Panels.with(panel, "w", row -> w[index.unitOf(row)]), "x", row -> random.nextGaussian());
        return Panels.with(panel, "y", row -> {
            int unit = index.unitOf(row);
            return levels[unit]
                    + shocks[index.periodOf(row)]
                    + (unit < treated ? 1 + drift * index.periodOf(row) : 0)
                    + byCovariate * w[unit] * index.periodOf(row)
                    + tau.applyAsDouble(row)
                    + (unit / cohorts % 3 == 0 ? loud : 1) * errors[row];
        });
    }

    /** The mean effect over the treated rows. */
    public static double truth(Panel panel) {
        return Vectors.sum(Panels.values(panel, "tau")) / Vectors.sum(Panels.values(panel, "d"));
    }
}
