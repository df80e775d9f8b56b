package org.poolbench.command.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.Results;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** Deletes by name, looking among the series, then the equations, the pools and the variables. A result is named by its command, in quotes. */
public record DeleteCommand() implements Command {

    @Override
    public String verb() {
        return "delete";
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public boolean takesValues() {
        return false;
    }

    @Override
    public Outcome run(Call call) {
        List<String> names = Syntax.words(call.arguments());
        if (names.isEmpty()) {
            throw UserError.of("command.delete-form");
        }
        Workspace workspace = call.workspace();
        for (String name : names) {
            workspace = name.startsWith("\"")
                    ? Results.without(workspace, Syntax.unquote(name))
                    : without(workspace, SeriesLists.name(name));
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
                .withoutUnread(unread -> unread.name().equalsIgnoreCase(name))
                .withEquations(workspace.equations().stream()
                        .filter(equation -> !equation.name().equalsIgnoreCase(name))
                        .toList())
                .withPools(workspace.pools().stream()
                        .filter(pool -> !pool.name().equalsIgnoreCase(name))
                        .toList())
                .withCharts(workspace.charts().stream()
                        .filter(look -> !look.view().target().equalsIgnoreCase(name))
                        .toList())
                .withVariables(variables);
        if (!rest.hasOtherWorkThan(workspace)) {
            throw workspace.panel().noSuchSeries(name);
        }
        return rest;
    }
}
