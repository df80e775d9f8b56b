package org.poolbench.command.describe;

import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.SeriesLists;
import org.poolbench.report.DescribeReport;

/** The correlations of series, on the rows that have them all. */
public record CorrelationCommand() implements Command {

    @Override
    public String verb() {
        return "cor";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(
                MenuEntry.ofSeries(MenuEntry.Place.STATISTICS, "window.correlations", 2, "window.pick-series"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("describe.correlations");
    }

    @Override
    public Outcome run(Call call) {
        return call.showing(DescribeReport.correlations(SeriesLists.together(call)));
    }
}
