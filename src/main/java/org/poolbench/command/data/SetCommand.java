package org.poolbench.command.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.DecimalMark;
import org.poolbench.importing.value.NumberText;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;

/** Changes single values of series. */
public record SetCommand() implements Command {

    /** A new value, as typed, for a series in one row. */
    public record Edit(String series, int row, String value) {}

    @Override
    public String verb() {
        return "set";
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public Outcome run(Call call) {
        Panel panel = call.panel();
        Map<String, Integer> units = new HashMap<>();
        Map<String, List<Edit>> bySeries = new LinkedHashMap<>();
        for (String item : Syntax.items(call.arguments())) {
            List<String> words = Syntax.words(item);
            if (words.size() != 4) {
                throw UserError.of("command.set-form").at(item);
            }
            String name = panel.get(SeriesLists.name(words.get(0))).name();
            String unit = Syntax.unquote(words.get(1));
            int row = panel.index()
                    .row(
                            units.computeIfAbsent(unit, panel.index()::unit),
                            panel.index()
                                    .timeline()
                                    .find(Sample.firstOrdinal(panel.index().timeline(), words.get(2))));
            if (row < 0) {
                throw UserError.of("command.no-such-row", unit, words.get(2)).at(item);
            }
            bySeries.computeIfAbsent(name, key -> new ArrayList<>()).add(new Edit(name, row, words.get(3)));
        }
        if (bySeries.isEmpty()) {
            throw UserError.of("command.set-form");
        }
        for (List<Edit> edits : bySeries.values()) {
            panel = panel.with(edited(panel.get(edits.get(0).series()), edits));
        }
        return Outcome.of(call.workspace().with(panel));
    }

    public static Statement setting(PanelIndex index, List<Edit> edits) {
        return new SetCommand()
                .with(edits.stream()
                        .map(edit -> String.join(
                                " ",
                                edit.series(),
                                Syntax.quote(index.unitAt(edit.row())),
                                index.periodAt(edit.row()),
                                edit.value().matches("-?\\d+(\\.\\d+)?") ? edit.value() : Syntax.quote(edit.value())))
                        .collect(Collectors.joining(", ")));
    }

    private static Series edited(Series series, List<Edit> edits) {
        if (series instanceof Series.Words words) {
            String[] values = words.values().clone();
            edits.forEach(edit -> values[edit.row()] = Syntax.unquote(edit.value()));
            return new Series.Words(series.name(), series.label(), values);
        }
        double[] values = ((Series.Numbers) series).values().clone();
        edits.forEach(edit -> values[edit.row()] = number(Syntax.unquote(edit.value()), series.name()));
        return new Series.Numbers(series.name(), series.label(), values);
    }

    /** The sheet shows decimal points, so a point is one; 1,234 could mean either and is refused. */
    private static double number(String typed, String series) {
        if (NumberText.isMissingMark(typed)) {
            return Double.NaN;
        }
        NumberText number = NumberText.of(typed);
        if (!number.isNumber() || (number.isAmbiguous() && typed.contains(","))) {
            throw UserError.of("command.not-a-number", typed, series).at(typed);
        }
        return number.value(DecimalMark.POINT) / (number.percent() ? 100 : 1);
    }
}
