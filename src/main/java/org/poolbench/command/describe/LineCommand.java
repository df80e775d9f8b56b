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
import org.poolbench.option.Option;
import org.poolbench.report.GraphReports;

/** Series over time, with the units overlaid or each in a small chart. */
public record LineCommand() implements Command {
    private static final Option<Boolean> MULTIPLES = Option.flag("m");

    @Override
    public String verb() {
        return "line";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MULTIPLES, ChartOptions.FIND, ChartOptions.PAGE, ChartOptions.FREE);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofSeries(MenuEntry.Place.GRAPHS, "window.lines", 1, "window.pick-series"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.lines-now")
                .withModes(
                        ResultTab.Mode.plain("equation.residuals-overlaid"),
                        ResultTab.Mode.of("equation.residuals-by-unit", MULTIPLES)
                                .paged(ResultTab.Paging.UNITS_WITH_SCALE));
    }

    @Override
    public boolean isSeriesView() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        return call.showing(
                call.options().has(MULTIPLES)
                        ? GraphReports.smallLines(SeriesLists.together(call), ChartOptions.read(call.options()))
                        : GraphReports.lines(SeriesLists.each(call)));
    }
}
