package org.poolbench.command.equation;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.ChartOptions;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.ResidualReports;
import org.poolbench.workfile.Equation;

/** An equation's residuals, as a table or in charts. */
public record ResidualsCommand() implements Command {

    public static final Option<Boolean> GRAPH = Option.flag("g");

    public static final Option<Boolean> FIT = Option.flag("fit");

    public static final Option<Boolean> OVERLAY = Option.flag("overlay");

    public static final Option<Boolean> HISTOGRAM = Option.flag("hist");

    @Override
    public String verb() {
        return "resids";
    }

    @Override
    public Kind kind() {
        return Kind.SHOWS_EQUATION;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GRAPH, FIT, OVERLAY, HISTOGRAM, ChartOptions.FIND, ChartOptions.PAGE, ChartOptions.FREE);
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        Equation equation = call.bareEquation();
        ResidualReports reports = new ResidualReports(equation.name(), equation.estimate());
        if (options.has(FIT)) {
            return call.showing(reports.actualAndFitted(ChartOptions.read(options)));
        }
        if (options.has(OVERLAY) || options.has(HISTOGRAM)) {
            return call.showing(options.has(OVERLAY) ? reports.overlaid() : reports.histogram());
        }
        return call.showing(
                options.equals(Options.NONE) ? reports.table() : reports.byUnit(ChartOptions.read(options)));
    }
}
