package org.poolbench.command;

import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Series;
import org.poolbench.report.ResidualReports;
import org.poolbench.workfile.Equation;

/** The commands on an equation's residuals. */
public final class ResidualCommands {
    public static final Option<Boolean> GRAPH = Option.flag("g");
    public static final Option<Boolean> FIT = Option.flag("fit");
    public static final Option<Boolean> OVERLAY = Option.flag("overlay");
    public static final Option<Boolean> HISTOGRAM = Option.flag("hist");

    private ResidualCommands() {}

    static Outcome view(Call call) {
        Options options =
                call.options(GRAPH, FIT, OVERLAY, HISTOGRAM, ChartOptions.FIND, ChartOptions.PAGE, ChartOptions.FREE);
        call.requireNoArguments();
        ResidualReports reports = reports(call.equation());
        if (options.has(FIT)) {
            return call.showing(reports.actualAndFitted(ChartOptions.read(options)));
        }
        if (options.has(OVERLAY) || options.has(HISTOGRAM)) {
            return call.showing(options.has(OVERLAY) ? reports.overlaid() : reports.histogram());
        }
        return call.showing(
                options.equals(Options.NONE) ? reports.table() : reports.byUnit(ChartOptions.read(options)));
    }

    static Outcome matrix(Call call, boolean correlations) {
        return call.showing(reports(call.bareEquation()).matrix(correlations));
    }

    static Outcome makeSeries(Call call) {
        Equation equation = call.equation();
        double[] residuals = equation.estimate().requireResiduals().values();
        String typed = DataCommands.seriesName(call.arguments());
        String name = typed.isEmpty() ? Names.unused("resid", call.panel()::has) : typed;
        double[] values = equation.estimate().observations().toSeries(residuals);
        return Outcome.of(call.workspace()
                .with(call.panel().with(new Series.Numbers(name, equation.name() + ".makeresids", values))));
    }

    private static ResidualReports reports(Equation equation) {
        return new ResidualReports(equation.name(), equation.estimate());
    }
}
