package org.poolbench.command.describe;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.ChartOptions;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.SeriesLists;
import org.poolbench.model.Dimension;
import org.poolbench.option.Option;
import org.poolbench.report.GraphReports;

/** Box plots of series, by unit or by period. */
public record BoxPlotCommand() implements Command {
    private static final Option<Boolean> BY_PERIOD = Option.flag("t");

    @Override
    public String verb() {
        return "boxplot";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BY_PERIOD, ChartOptions.FIND, ChartOptions.PAGE);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofSeries(MenuEntry.Place.GRAPHS, "window.box-plot", 1, "window.pick-series"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.box-plot-now")
                .withModes(
                        ResultTab.Mode.plain("window.by-unit").paged(ResultTab.Paging.UNITS),
                        ResultTab.Mode.of("window.by-period", BY_PERIOD).paged(ResultTab.Paging.PERIODS));
    }

    @Override
    public boolean isSeriesView() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        return call.showing(GraphReports.boxPlots(
                SeriesLists.each(call),
                call.options().has(BY_PERIOD) ? Dimension.PERIOD : Dimension.UNIT,
                ChartOptions.read(call.options())));
    }
}
