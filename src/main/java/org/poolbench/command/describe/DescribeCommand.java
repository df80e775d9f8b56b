package org.poolbench.command.describe;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.SeriesLists;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.DescribeReport;

/** Descriptive statistics: of the stacked series, of their deviations from unit means, by unit or by period. */
public record DescribeCommand() implements Command {

    private static final Option<Boolean> MEANS_REMOVED = Option.flag("m");

    private static final Option<Boolean> BY_UNIT = Option.flag("c");

    private static final Option<Boolean> BY_PERIOD = Option.flag("t");

    @Override
    public String verb() {
        return "describe";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(MEANS_REMOVED, BY_UNIT, BY_PERIOD);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(new MenuEntry(MenuEntry.Place.STATISTICS, "window.describe", new MenuEntry.Selection()));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.describe")
                .withModes(
                        ResultTab.Mode.plain("window.stacked"),
                        ResultTab.Mode.of("window.means-removed", MEANS_REMOVED),
                        ResultTab.Mode.of("window.by-unit", BY_UNIT),
                        ResultTab.Mode.of("window.by-period", BY_PERIOD));
    }

    @Override
    public boolean isSeriesView() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        if (options.written().size() > 1) {
            throw UserError.of("command.describe-one-way");
        }
        return call.showing(
                options.has(BY_UNIT) || options.has(BY_PERIOD)
                        ? DescribeReport.grouped(
                                SeriesLists.each(call), options.has(BY_UNIT) ? Dimension.UNIT : Dimension.PERIOD)
                        : DescribeReport.stacked(SeriesLists.each(call), options.has(MEANS_REMOVED)));
    }
}
