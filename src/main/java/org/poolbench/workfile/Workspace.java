package org.poolbench.workfile;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
 * @param variables by folded name
 * @param results the commands of the tables and graphs that belong to no one equation
 * @param reports what listed results and tests last showed
 * @param log the commands that led here
 */
public record Workspace(
        String name,
        Optional<Panel> data,
        Sample sample,
        List<Equation> equations,
        List<Unread> unread,
        List<Pool> pools,
        Map<String, Variable> variables,
        List<String> results,
        List<KeptReport> reports,
        List<ChartLook> charts,
        List<String> log) {
    public static final Workspace EMPTY = new Workspace(
            "",
            Optional.empty(),
            Sample.ALL,
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());

    public Workspace {
        data = data.map(panel -> LatestResiduals.addedTo(panel, equations));
    }

    public Panel panel() {
        return data.orElseThrow(() -> UserError.of("command.no-data"));
    }

    /** New data, without what was made from the old. A running program keeps its variables. */
    public Workspace startingOver(String newName, Panel panel) {
        return new Workspace(
                newName,
                Optional.of(panel),
                Sample.ALL,
                List.of(),
                List.of(),
                List.of(),
                variables,
                List.of(),
                List.of(),
                List.of(),
                variables.isEmpty() ? List.of() : log);
    }

    public Workspace named(String changed) {
        return new Workspace(changed, data, sample, equations, unread, pools, variables, results, reports, charts, log);
    }

    public Workspace with(Panel changed) {
        return new Workspace(
                name, Optional.of(changed), sample, equations, unread, pools, variables, results, reports, charts, log);
    }

    public Workspace with(Sample changed) {
        return new Workspace(name, data, changed, equations, unread, pools, variables, results, reports, charts, log);
    }

    public Workspace withEquations(List<Equation> changed) {
        return new Workspace(name, data, sample, changed, unread, pools, variables, results, reports, charts, log);
    }

    public Workspace with(Unread added) {
        return withUnread(Stream.concat(unread.stream(), Stream.of(added)).toList());
    }

    public Workspace withoutUnread(Predicate<Unread> dropped) {
        return withUnread(unread.stream().filter(dropped.negate()).toList());
    }

    private Workspace withUnread(List<Unread> changed) {
        return new Workspace(name, data, sample, equations, changed, pools, variables, results, reports, charts, log);
    }

    /** Whether an equation has this name, be it one that could not be read. */
    public boolean hasEquationNamed(String wanted) {
        return findEquation(wanted).isPresent() || findUnread(wanted).isPresent();
    }

    private Optional<Unread> findUnread(String wanted) {
        return unread.stream().filter(candidate -> candidate.isEquation(wanted)).findFirst();
    }

    public Workspace withPools(List<Pool> changed) {
        return new Workspace(name, data, sample, equations, unread, changed, variables, results, reports, charts, log);
    }

    public Workspace withVariables(Map<String, Variable> changed) {
        return new Workspace(name, data, sample, equations, unread, pools, changed, results, reports, charts, log);
    }

    public Workspace withResults(List<String> changed) {
        return new Workspace(name, data, sample, equations, unread, pools, variables, changed, reports, charts, log);
    }

    public Workspace withReports(List<KeptReport> changed) {
        return new Workspace(name, data, sample, equations, unread, pools, variables, results, changed, charts, log);
    }

    public Workspace withCharts(List<ChartLook> changed) {
        return new Workspace(name, data, sample, equations, unread, pools, variables, results, reports, changed, log);
    }

    public Workspace withLog(List<String> changed) {
        return new Workspace(
                name, data, sample, equations, unread, pools, variables, results, reports, charts, changed);
    }

    public Workspace logging(List<String> lines) {
        return withLog(Stream.concat(log.stream(), lines.stream()).toList());
    }

    /** Adds the equation as the latest, in place of any with its name. */
    public Workspace with(Equation added) {
        return withoutUnread(old -> old.isEquation(added.name()))
                .withEquations(Stream.concat(
                                equations.stream().filter(old -> !old.name().equalsIgnoreCase(added.name())),
                                Stream.of(added))
                        .toList());
    }

    /** Puts the equation in the place of the one with its name, leaving the latest as it is. */
    public Workspace updating(Equation changed) {
        return withEquations(equations.stream()
                .map(old -> old.name().equals(changed.name()) ? changed : old)
                .toList());
    }

    public Workspace with(String variable, Variable value) {
        Map<String, Variable> changed = new LinkedHashMap<>(variables);
        changed.put(Names.fold(variable), value);
        return withVariables(Collections.unmodifiableMap(changed));
    }

    /** Whether the two differ in more than their names, their logs and the reports that their commands can make again. */
    public boolean hasOtherWorkThan(Workspace other) {
        return !work().equals(other.work());
    }

    private Workspace work() {
        return named("").withLog(List.of()).withReports(List.of());
    }

    public Optional<Variable> findVariable(String variable) {
        return Optional.ofNullable(variables.get(Names.fold(variable)));
    }

    public Optional<Pool> findPool(String pool) {
        return pools.stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(pool))
                .findFirst();
    }

    public Optional<Equation> findEquation(String equation) {
        return equations.stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(equation))
                .findFirst();
    }

    /** The equation of this name, or the latest if the name is empty. */
    public Equation equation(String wanted) {
        findUnread(wanted).ifPresent(found -> {
            throw new UserError(found.note().text());
        });
        if (equations.isEmpty()) {
            throw UserError.of("command.no-equation");
        }
        return wanted.isEmpty()
                ? equations.get(equations.size() - 1)
                : findEquation(wanted)
                        .orElseThrow(() -> UserError.of(
                                        "command.no-such-equation",
                                        wanted,
                                        Spelling.suggestion(
                                                wanted,
                                                equations.stream()
                                                        .map(Equation::name)
                                                        .toList()))
                                .at(wanted));
    }

    /** The first of eq01, eq02 and so on that is free. */
    public String nextEquationName() {

        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> (number < 10 ? "eq0" : "eq") + number)
                .filter(free -> !hasEquationNamed(free) && findPool(free).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
