package org.poolbench.command.data;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.SeriesRenaming;
import org.poolbench.workfile.Workspace;

/** Renames a series or an equation, in everything that uses it. */
public record RenameCommand() implements Command {

    @Override
    public String verb() {
        return "rename";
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
        List<String> names =
                Syntax.words(call.arguments()).stream().map(SeriesLists::name).toList();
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
        SeriesRenaming renaming = new SeriesRenaming(call.panel(), from, to);
        Workspace renamed = workspace
                .withResults(workspace.results().stream().map(renaming::command).toList())
                .withCharts(workspace.charts().stream()
                        .map(look -> look.renaming(renaming, equation.isPresent()))
                        .toList());
        if (equation.isPresent()) {
            return Outcome.of(renamed.withEquations(workspace.equations().stream()
                    .map(old -> old.equals(equation.get()) ? old.named(to) : old)
                    .toList()));
        }
        return Outcome.of(GroupCommand.renaming(renamed, from, to)
                .with(call.panel().renaming(from, to))
                .with(workspace.sample().renaming(from, to))
                .withEquations(workspace.equations().stream()
                        .map(old -> old.renaming(from, to))
                        .toList()));
    }
}
