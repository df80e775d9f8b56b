package org.poolbench.command.clean;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.prepare.Rows;
import org.poolbench.syntax.Statement;

/** Keeps the units that have enough complete rows, or adds the rows that units lack. */
public record BalanceCommand() implements Cleaning {
    static final Option<Integer> FEWEST = Option.whole("min", 1, 1_000_000);
    static final Option<Boolean> FILL = Option.flag("fill");

    @Override
    public String verb() {
        return "balance";
    }

    @Override
    public String key() {
        return "clean.balance.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FEWEST, FILL);
    }

    @Override
    public MenuEntry.Place place() {
        return MenuEntry.Place.CLEAN_ROWS;
    }

    @Override
    public List<Box> boxes() {
        return List.of(new Box("clean.balance.needed", Offers.ANY_SERIES));
    }

    @Override
    public List<Option<?>> fields(Panel panel, Options chosen) {
        return List.of(rule(panel));
    }

    private Option<Options> rule(Panel panel) {
        int periods = panel.index().timeline().size();
        Map<Options, Text> rules = new LinkedHashMap<>();
        rules.put(Options.NONE, Text.of("clean.balance.every-period", periods));
        rules.put(Options.NONE.with(FILL, true), Text.of("clean.balance.fill"));
        IntStream.range(1, periods)
                .filter(count -> count <= 30 || count % 10 == 0)
                .limit(60)
                .forEach(
                        count -> rules.put(Options.NONE.with(FEWEST, count), Text.of("clean.balance.at-least", count)));
        return Presets.of(this, "clean.balance.rule", rules);
    }

    @Override
    public Statement statement(Panel panel, Chosen chosen) {
        Options options = chosen.options().value(rule(panel));
        return with(
                options,
                options.has(FILL) ? "" : String.join(" ", chosen.ticked().get(0)));
    }

    @Override
    public Chosen chosen(Statement statement) {
        return new Chosen(
                Options.NONE.with(Presets.option(this), read(statement)), List.of(Syntax.words(statement.arguments())));
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        List<Series> needed = call.arguments().isBlank() ? List.of() : SeriesLists.series(call);
        Panel panel = call.panel();
        Panel kept = options.has(FILL) && !options.has(FEWEST)
                ? panel
                : Rows.completeUnits(
                        panel,
                        needed,
                        options.get(FEWEST).orElse(panel.index().timeline().size()));
        return RowEdits.outcome(call, options.has(FILL) ? Rows.filled(kept) : kept, List.of());
    }
}
