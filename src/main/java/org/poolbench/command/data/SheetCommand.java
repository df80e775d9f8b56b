package org.poolbench.command.data;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.option.Option;
import org.poolbench.panel.Panel;
import org.poolbench.report.DataSheet;
import org.poolbench.report.SheetLayout;

/** Shows series as a table. */
public record SheetCommand() implements Command {
    public static final Option<SheetLayout> LAYOUT =
            Option.choice("layout", SheetLayout.values()).byDefault(SheetLayout.BY_UNIT);

    @Override
    public String verb() {
        return "sheet";
    }

    @Override
    public Kind kind() {
        return Kind.SHOWS;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LAYOUT);
    }

    @Override
    public boolean isSeriesView() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        Panel panel = call.panel();
        return call.showing(DataSheet.of(
                        panel.index(),
                        call.sample().rows(panel),
                        SeriesLists.series(call),
                        call.options().value(LAYOUT))
                .report());
    }
}
