package org.poolbench.command.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** Names a list of series, as in EViews. The name then stands for them in any list. */
public record GroupCommand() implements Command {
    @Override
    public String verb() {
        return "group";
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
        List<String> words = Syntax.words(call.arguments());
        if (words.size() < 2) {
            throw UserError.of("command.group-form");
        }
        String name = words.get(0);
        Workspace workspace = call.workspace();
        call.panel().requireSeriesName(name);
        if (call.panel().has(name)
                || workspace.hasEquationNamed(name)
                || workspace.findPool(name).isPresent()
                || workspace
                        .findVariable(name)
                        .filter(old -> !(old instanceof Variable.Group))
                        .isPresent()) {
            throw UserError.of("command.name-taken", name).at(name);
        }
        List<Term> members = Term.parseList(expanded(String.join(" ", words.subList(1, words.size())), workspace));
        members.stream()
                .flatMap(member -> member.seriesNames().stream())
                .filter(series -> !call.panel().has(series)
                        && call.panel().findOfUnit(series).isEmpty())
                .findFirst()
                .ifPresent(series -> {
                    throw call.panel().noSuchSeries(series);
                });
        return Outcome.of(workspace.with(
                name, new Variable.Group(members.stream().map(Term::word).toList())));
    }

    /** The members, if the name is a group's. A series of that name comes first. */
    public static Optional<String> members(String name, Workspace workspace) {
        return workspace
                .findVariable(name)
                .filter(found ->
                        workspace.data().filter(panel -> panel.has(name)).isEmpty())
                .map(found -> found instanceof Variable.Group group ? String.join(" ", group.members()) : null);
    }

    /** A list with each group's members in the place of its name. */
    public static String expanded(String list, Workspace workspace) {
        if (workspace.variables().values().stream().noneMatch(Variable.Group.class::isInstance)) {
            return list;
        }
        List<String> words = Syntax.words(list);
        return words.stream().noneMatch(word -> members(word, workspace).isPresent())
                ? list
                : words.stream()
                        .map(word -> members(word, workspace).orElse(word))
                        .collect(Collectors.joining(" "));
    }

    static Workspace renaming(Workspace workspace, String from, String to) {
        Map<String, Variable> variables = new LinkedHashMap<>(workspace.variables());
        variables.replaceAll((name, value) -> value instanceof Variable.Group group
                ? new Variable.Group(group.members().stream()
                        .map(member -> Term.renaming(member, from, to))
                        .toList())
                : value);
        return workspace.withVariables(variables);
    }
}
