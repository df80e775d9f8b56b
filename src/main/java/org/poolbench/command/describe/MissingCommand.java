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
import org.poolbench.design.Observations;
import org.poolbench.option.Option;
import org.poolbench.panel.Panel;
import org.poolbench.report.MissingReport;

/** Counts and maps the values that series lack. */
public record MissingCommand() implements Command {

    @Override
    public String verb() {
        return "missing";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ChartOptions.FIND, ChartOptions.PAGE);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(
                new MenuEntry(MenuEntry.Place.STATISTICS, "describe.missing-values", new MenuEntry.Nothing()));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("describe.missing-values")
                .withModes(ResultTab.Mode.plain("window.by-unit").paged(ResultTab.Paging.UNITS));
    }

    @Override
    public Outcome run(Call call) {
        Panel panel = call.panel();
        return call.showing(MissingReport.of(
                Observations.of(panel.index(), call.sample().rows(panel)),
                SeriesLists.series(call),
                ChartOptions.read(call.options())));
    }
}
