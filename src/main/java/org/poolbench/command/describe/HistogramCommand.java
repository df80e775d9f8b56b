package org.poolbench.command.describe;

import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.SeriesLists;
import org.poolbench.report.GraphReports;

/** Histograms of series. */
public record HistogramCommand() implements Command {

    @Override
    public String verb() {
        return "hist";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofSeries(MenuEntry.Place.GRAPHS, "window.histogram", 1, "window.pick-series"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("equation.residuals-histogram");
    }

    @Override
    public boolean isSeriesView() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        return call.showing(GraphReports.histograms(SeriesLists.each(call)));
    }
}
