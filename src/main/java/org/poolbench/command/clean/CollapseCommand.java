package org.poolbench.command.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Reduction;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;
import org.poolbench.prepare.CoarsePeriods;
import org.poolbench.prepare.CoarseUnits;
import org.poolbench.prepare.Collapse;
import org.poolbench.syntax.Statement;

/** Collapses the panel to a lower frequency, to runs of periods or to a coarser unit. */
public record CollapseCommand() implements Cleaning {
    private static final Option<Frequency> FREQUENCY = Option.choice("freq", Frequency.values());
    private static final Option<Integer> SPAN = Option.whole("span", 2, 1_000_000);
    private static final Option<String> UNIT = Option.text("unit");
    private static final Option<Reduction> STATISTIC =
            Option.choice("stat", Reduction.values()).byDefault(Reduction.MEAN).labelled("clean.statistic");

    @Override
    public String verb() {
        return "collapse";
    }

    @Override
    public String key() {
        return "clean.collapse.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FREQUENCY, SPAN, UNIT, STATISTIC);
    }

    @Override
    public MenuEntry.Place place() {
        return MenuEntry.Place.CLEAN_ROWS;
    }

    @Override
    public List<Box> boxes() {
        return List.of();
    }

    @Override
    public List<Option<?>> fields(Panel panel, Options chosen) {
        return List.of(target(panel), STATISTIC);
    }

    private Option<Options> target(Panel panel) {
        Timeline timeline = panel.index().timeline();
        Map<Options, Text> targets = new LinkedHashMap<>();
        CoarsePeriods.lowerThan(timeline.frequency())
                .forEach(lower -> targets.put(Options.NONE.with(FREQUENCY, lower), lower.label()));
        int all = timeline.tick(timeline.size() - 1) + 1;
        IntStream.of(5, 2, 3, 4, 10)
                .filter(span -> span < all)
                .forEach(span -> targets.put(Options.NONE.with(SPAN, span), Text.of("clean.collapse.runs", span)));
        targets.put(Options.NONE.with(SPAN, Math.max(2, all)), Text.of("clean.collapse.one-period"));
        panel.series().stream()
                .filter(CollapseCommand::couldNameUnits)
                .forEach(key ->
                        targets.put(Options.NONE.with(UNIT, key.name()), Text.of("clean.collapse.by", key.name())));
        return Presets.of(this, "clean.collapse.to", targets);
    }

    private static boolean couldNameUnits(Series series) {
        return !(series instanceof Series.Numbers numbers)
                || Arrays.stream(numbers.values()).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    @Override
    public Statement statement(Panel panel, Chosen chosen) {
        return with(chosen.options().value(target(panel)).plus(chosen.options().tidied(List.of(STATISTIC))), "");
    }

    @Override
    public Outcome run(Call call) {
        call.requireNoArguments();
        Options options = call.options();
        if (options.has(FREQUENCY) ? options.has(SPAN) : !options.has(SPAN) && !options.has(UNIT)) {
            throw UserError.of("clean.collapse.form");
        }
        Panel panel = call.panel();
        Timeline timeline = panel.index().timeline();
        List<Note> notes = new ArrayList<>();
        CoarseUnits units = options.get(UNIT)
                .filter(key -> !panel.isUnitColumn(key))
                .map(key -> CoarseUnits.by(panel.get(SeriesLists.name(key)), notes))
                .orElseGet(() -> CoarseUnits.same(panel.index()));
        CoarsePeriods periods = options.get(FREQUENCY)
                .map(lower -> CoarsePeriods.at(lower, timeline, notes))
                .or(() -> options.get(SPAN).map(span -> CoarsePeriods.runs(timeline, span, notes)))
                .orElseGet(() -> CoarsePeriods.same(timeline));
        return RowEdits.outcome(call, Collapse.of(panel, units, periods, options.value(STATISTIC), notes), notes);
    }
}
