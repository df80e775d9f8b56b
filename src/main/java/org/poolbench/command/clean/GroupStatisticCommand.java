package org.poolbench.command.clean;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Parser;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Reduction;
import org.poolbench.panel.RowGroups;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;

/** Gives each row a statistic of the rows that share its keys: {@code groupstat x y @by industry year}. */
public record GroupStatisticCommand() implements Cleaning {
    private static final String BY = "@by";
    private static final Option<Reduction> STATISTIC =
            Option.choice("stat", Reduction.values()).byDefault(Reduction.MEAN).labelled("clean.statistic");

    @Override
    public String verb() {
        return "groupstat";
    }

    @Override
    public String key() {
        return "clean.groups.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STATISTIC);
    }

    @Override
    public List<Box> boxes() {
        return List.of(Box.NUMBERS, new Box("clean.groups.by", Offers.ANY_COLUMN));
    }

    @Override
    public Statement statement(Panel panel, Chosen chosen) {
        return with(
                chosen.options().tidied(options()),
                String.join(" ", chosen.ticked().get(0)) + " " + BY + " "
                        + String.join(" ", chosen.ticked().get(1)));
    }

    @Override
    public Outcome run(Call call) {
        List<String> words = Syntax.words(call.arguments());
        int by = words.stream().map(Names::fold).toList().indexOf(BY);
        if (by < 0 || by == words.size() - 1) {
            throw UserError.of("clean.groups.form");
        }
        List<String> keys = words.subList(by + 1, words.size());
        Evaluator evaluator = new Evaluator(call.panel());
        RowGroups groups = keys.stream()
                .map(key -> evaluator.groups(Parser.parse(key)))
                .reduce(RowGroups::and)
                .orElseThrow();
        Reduction reduction = call.options().value(STATISTIC);
        return SeriesEdits.run(
                call,
                String.join(" ", words.subList(0, by)),
                reduction.word(),
                series -> new Series.Numbers(
                        series.name(),
                        reduction.word() + "(" + series.name() + ") " + BY + " " + String.join(" ", keys),
                        groups.spread(SeriesEdits.numbers(call, series), reduction)));
    }
}
