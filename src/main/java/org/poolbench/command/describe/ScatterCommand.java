package org.poolbench.command.describe;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Term;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.UserError;
import org.poolbench.report.ScatterReport;

/** One series against another. */
public record ScatterCommand() implements Command {

    @Override
    public String verb() {
        return "scat";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofExactly(MenuEntry.Place.GRAPHS, "window.scatter", 2, "window.pick-pair"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.scatter-now");
    }

    @Override
    public Outcome run(Call call) {
        if (Term.parseList(call.arguments()).size() != 2) {
            throw UserError.of("command.scat-form");
        }
        List<Observed> pair = SeriesLists.together(call);
        return call.showing(ScatterReport.of(pair.get(0), pair.get(1)));
    }
}
