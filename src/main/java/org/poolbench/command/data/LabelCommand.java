package org.poolbench.command.data;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.panel.Series;

/** Gives a series a description. */
public record LabelCommand() implements Command {

    @Override
    public String verb() {
        return "label";
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public Outcome run(Call call) {
        List<String> words = Syntax.words(call.arguments());
        if (words.size() != 2) {
            throw UserError.of("command.label-form");
        }
        Series series = call.panel().get(SeriesLists.name(words.get(0)));
        return Outcome.of(call.workspace()
                .with(call.panel()
                        .with(series.named(
                                series.name(), Syntax.unquote(words.get(1)).strip()))));
    }
}
