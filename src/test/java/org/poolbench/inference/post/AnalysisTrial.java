package org.poolbench.inference.post;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.document.Data;
import org.poolbench.message.Progress;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Workspace;

/**
 * An analysis with the data that try its verdict. {@link VerdictLevelTest} runs some briefly, and {@code benchmark/simulate} all at length.
 *
 * @param clustered whether errors are autocorrelated, with a variance and a slope for each unit
 */
public record AnalysisTrial(String analysis, String model, boolean clustered, Truth nothing, Truth something) {
    /**
     * m = a·x + v, and y = (1 + gap·[row in a group])·x + b·m + e, with unit effects in all three.
     *
     * @param gap applies to the odd units if they alone are compared, and otherwise to the later periods
     */
    record Truth(double a, double b, double gap) {}

    private static final Truth PLAIN = new Truth(0, 0, 0);
    private static final Truth GAP = new Truth(0, 0, 0.8);
    private static final Truth BOTH_PATHS = new Truth(0.6, 0.6, 0);
    private static final String FIXED = "ls(cx=f) y c x z";
    private static final String CLUSTERED = "ls(cx=f, cov=cxcluster) y c x z";

    public static final List<AnalysisTrial> ALL = List.of(
            new AnalysisTrial("bygroup odd", FIXED, false, PLAIN, GAP),
            new AnalysisTrial("bygroup late", FIXED, false, PLAIN, GAP),
            new AnalysisTrial("bygroup late", "ls(cx=r) y c x z", false, PLAIN, GAP),
            new AnalysisTrial("bygroup odd", CLUSTERED, true, PLAIN, GAP),
            new AnalysisTrial("bygroup late", CLUSTERED, true, PLAIN, GAP),
            new AnalysisTrial("bygroup odd+2*late", CLUSTERED, true, PLAIN, GAP),
            new AnalysisTrial("bygroup late", "qreg(reps=20) y c x z", true, PLAIN, GAP),
            new AnalysisTrial("mediate(reps=200) x m", CLUSTERED, true, new Truth(0.6, 0, 0), BOTH_PATHS),
            new AnalysisTrial("mediate(reps=200) x m", CLUSTERED, true, new Truth(0, 0.6, 0), BOTH_PATHS));

    /** The null hypothesis, where the analysis has several. */
    public String condition() {
        return nothing.equals(PLAIN) ? "" : nothing.a() == 0 ? ", a = 0" : ", b = 0";
    }

    /** A bootstrap in every panel is slow, so such a trial gets fewer of them. */
    public int panels(int usual) {
        return (analysis + model).contains("reps=") ? usual / 2 : usual;
    }

    public double size(int panels, int units, int periods) {
        return share(panels, units, periods, nothing);
    }

    public double power(int panels, int units, int periods) {
        return share(panels, units, periods, something);
    }

    private double share(int panels, int units, int periods, Truth truth) {
        return Draws.of(
                                panels,
                                units + 1000L * periods,
                                Progress.UNWATCHED,
                                random -> rejects(draw(new Random(random.nextLong()), units, periods, truth)))
                        .stream()
                        .filter(rejected -> rejected)
                        .count()
                / (double) panels;
    }

    private boolean rejects(Panel panel) {
        return new CommandRunner(Run.REFERENCE, Workspace.EMPTY.with(panel))
                .report(model, analysis)
                .data()
                .get()
                .entries()
                .getOrDefault("rejected", new Data.Flag(false))
                .equals(new Data.Flag(true));
    }

    private Panel draw(Random random, int units, int periods, Truth truth) {
        double[] x = process(random, units, periods);
        double[] z = process(random, units, periods);
        double[] v = process(random, units, periods);
        double[] e = process(random, units, periods);
        double[] slopes = Vectors.scaled(Panels.normals(random, units), clustered ? 0.3 : 0);
        IntToDoubleFunction odd = row -> Math.floorMod(Math.floorDiv(row, periods), 2);
        IntToDoubleFunction late = row -> row % periods >= periods / 2 ? 1 : 0;
        IntToDoubleFunction m = row -> truth.a() * x[row] + v[row];
        IntToDoubleFunction inGroup = analysis.endsWith("odd") ? odd : late;
        Panel panel = Panels.shape(units, periods, (unit, period) -> true);
        for (Map.Entry<String, IntToDoubleFunction> series : Map.<String, IntToDoubleFunction>of(
                        "x",
                        row -> x[row],
                        "z",
                        row -> z[row],
                        "m",
                        m,
                        "odd",
                        odd,
                        "late",
                        late,
                        "y",
                        row -> (1 + slopes[row / periods] + truth.gap() * inGroup.applyAsDouble(row)) * x[row]
                                + truth.b() * m.applyAsDouble(row)
                                + e[row])
                .entrySet()) {
            panel = Panels.with(panel, series.getKey(), series.getValue());
        }
        return panel;
    }

    private double[] process(Random random, int units, int periods) {
        double rho = clustered ? 0.6 : 0;
        double[] values = new double[units * periods];
        for (int unit = 0; unit < units; unit++) {
            double effect = random.nextGaussian();
            double scale = clustered ? Math.exp(0.3 * random.nextGaussian()) : 1;
            double state = random.nextGaussian();
            for (int period = 0; period < periods; period++) {
                state = rho * state + Math.sqrt(1 - rho * rho) * random.nextGaussian();
                values[unit * periods + period] = effect + scale * state;
            }
        }
        return values;
    }
}
