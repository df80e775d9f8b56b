package org.poolbench.workfile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.expr.Sample;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;

/**
 * Everything that the user has made. It is immutable, so a command that fails changes nothing.
 *
 * @param equations with the latest last
 * @param log the commands that led here
 */
public record Workspace(String name, Optional<Panel> data, Sample sample, List<Equation> equations, List<String> log) {
    public static final Workspace EMPTY = new Workspace("", Optional.empty(), Sample.ALL, List.of(), List.of());

    public Panel panel() {
        return data.orElseThrow(() -> UserError.of("command.no-data"));
    }

    /** New data, without what was made from the old. */
    public Workspace startingOver(String newName, Panel panel) {
        return new Workspace(newName, Optional.of(panel), Sample.ALL, List.of(), log);
    }

    public Workspace with(Panel changed) {
        return new Workspace(name, Optional.of(changed), sample, equations, log);
    }

    public Workspace with(Sample changed) {
        return new Workspace(name, data, changed, equations, log);
    }

    /** Adds the equation as the latest, in place of any with its name. */
    public Workspace with(Equation added) {
        return withEquations(Stream.concat(
                        equations.stream().filter(old -> !old.name().equalsIgnoreCase(added.name())), Stream.of(added))
                .toList());
    }

    /** Puts the equation in the place of the one with its name, leaving the latest as it is. */
    public Workspace updating(Equation changed) {
        return withEquations(equations.stream()
                .map(old -> old.name().equals(changed.name()) ? changed : old)
                .toList());
    }

    public Workspace withEquations(List<Equation> changed) {
        return new Workspace(name, data, sample, changed, log);
    }

    public Workspace logging(String command) {
        return new Workspace(
                name,
                data,
                sample,
                equations,
                Stream.concat(log.stream(), Stream.of(command)).toList());
    }

    public Optional<Equation> findEquation(String name) {
        return equations.stream()
                .filter(equation -> equation.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The equation of this name, or the latest if the name is empty. */
    public Equation equation(String name) {
        if (equations.isEmpty()) {
            throw UserError.of("command.no-equation");
        }
        return name.isEmpty()
                ? equations.get(equations.size() - 1)
                : findEquation(name)
                        .orElseThrow(() -> UserError.of(
                                        "command.no-such-equation",
                                        name,
                                        Spelling.suggestion(
                                                name,
                                                equations.stream()
                                                        .map(Equation::name)
                                                        .toList()))
                                .at(name));
    }

    /** The first of eq01, eq02 and so on that is free. */
    public String nextEquationName() {
        Set<String> taken =
                equations.stream().map(equation -> Names.fold(equation.name())).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> (number < 10 ? "eq0" : "eq") + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
