package org.poolbench.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.importing.DecimalMark;
import org.poolbench.importing.value.NumberText;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** The commands that change values and names, and delete. */
public final class EditCommands {
    /** A new value, as typed, for a series in one row. */
    public record Edit(String series, int row, String value) {}

    private EditCommands() {}

    public static Statement setting(PanelIndex index, List<Edit> edits) {
        return Verb.SET.with(edits.stream()
                .map(edit -> String.join(
                        " ",
                        edit.series(),
                        Syntax.quote(index.unitAt(edit.row())),
                        index.periodAt(edit.row()),
                        edit.value().matches("-?\\d+(\\.\\d+)?") ? edit.value() : Syntax.quote(edit.value())))
                .collect(Collectors.joining(", ")));
    }

    static Outcome set(Call call) {
        Panel panel = call.panel();
        Map<String, Integer> units = new HashMap<>();
        Map<String, List<Edit>> bySeries = new LinkedHashMap<>();
        for (String item : Syntax.items(call.arguments())) {
            List<String> words = Syntax.words(item);
            if (words.size() != 4) {
                throw UserError.of("command.set-form").at(item);
            }
            String name = panel.get(DataCommands.seriesName(words.get(0))).name();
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

    static Outcome label(Call call) {
        List<String> words = Syntax.words(call.arguments());
        if (words.size() != 2) {
            throw UserError.of("command.label-form");
        }
        Series series = call.panel().get(DataCommands.seriesName(words.get(0)));
        return Outcome.of(call.workspace()
                .with(call.panel()
                        .with(series.named(
                                series.name(), Syntax.unquote(words.get(1)).strip()))));
    }

    static Outcome rename(Call call) {
        List<String> names = Syntax.words(call.arguments()).stream()
                .map(DataCommands::seriesName)
                .toList();
        if (names.size() != 2) {
            throw UserError.of("command.rename-form");
        }
        String from = names.get(0);
        String to = names.get(1);
        Workspace workspace = call.workspace();
        Optional<Equation> equation = workspace
                .findEquation(from)
                .filter(found -> call.panel().find(from).isEmpty());
        if (!from.equalsIgnoreCase(to)
                && (equation.isPresent()
                        ? workspace.hasEquationNamed(to)
                        : call.panel().has(to))) {
            throw UserError.of("command.name-taken", to).at(to);
        }
        call.panel().requireSeriesName(to);
        Workspace renamed = workspace.withResults(workspace.results().stream()
                .map(Statement::parse)
                .map(result -> result.withArguments(Term.renaming(result.arguments(), from, to))
                        .text())
                .toList());
        if (equation.isPresent()) {
            return Outcome.of(renamed.withEquations(workspace.equations().stream()
                    .map(old -> old.equals(equation.get())
                            ? new Equation(to, old.source(), old.estimate(), old.tests())
                            : old)
                    .toList()));
        }
        return Outcome.of(renamed.with(call.panel().renaming(from, to))
                .with(workspace.sample().renaming(from, to))
                .withEquations(workspace.equations().stream()
                        .map(old -> old.renaming(from, to))
                        .toList()));
    }

    /** A name is looked for among the series, then the equations, the pools and the variables. */
    static Outcome delete(Call call) {
        List<String> names = Syntax.words(call.arguments());
        if (names.isEmpty()) {
            throw UserError.of("command.delete-form");
        }
        Workspace workspace = call.workspace();
        for (String name : names) {
            workspace = name.startsWith("\"")
                    ? Results.without(workspace, Statement.parse(Syntax.unquote(name)))
                    : without(workspace, DataCommands.seriesName(name));
        }
        return Outcome.of(workspace);
    }

    private static Workspace without(Workspace workspace, String name) {
        if (workspace.data().flatMap(panel -> panel.find(name)).isPresent()) {
            if (workspace
                    .sample()
                    .condition()
                    .filter(condition -> condition.seriesNames().contains(Names.fold(name)))
                    .isPresent()) {
                throw UserError.of("command.series-in-sample", name).at(name);
            }
            return workspace.with(workspace.panel().without(name));
        }
        Map<String, Variable> variables = new LinkedHashMap<>(workspace.variables());
        variables.remove(Names.fold(name));
        Workspace rest = workspace
                .withoutUnread(name)
                .withEquations(workspace.equations().stream()
                        .filter(equation -> !equation.name().equalsIgnoreCase(name))
                        .toList())
                .withPools(workspace.pools().stream()
                        .filter(pool -> !pool.name().equalsIgnoreCase(name))
                        .toList())
                .withVariables(variables);
        if (!rest.hasOtherWorkThan(workspace)) {
            throw workspace.panel().noSuchSeries(name);
        }
        return rest;
    }
}
