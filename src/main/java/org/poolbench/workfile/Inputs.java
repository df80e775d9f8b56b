package org.poolbench.workfile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.expr.Sample;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.Statement;

/**
 * All that a command's report depends on. Two are equal while they share the same arrays, so comparing costs next to nothing.
 *
 * @param sample empty for a command that reads equations, which have their own
 */
public record Inputs(
        Optional<PanelIndex> index,
        List<Series> series,
        List<Estimate> estimates,
        List<Boolean> outOfDate,
        Optional<Sample> sample,
        List<Pool> pools) {
    /** Taken from the command's words alone, so that it serves for one that this release does not know. With no names, it reads everything. */
    public static Inputs of(Statement statement, boolean readsEquations, Workspace workspace) {
        Set<String> names = Names.within(statement.text() + " "
                + (readsEquations ? "" : workspace.sample().text()));
        boolean namesNothing = statement.arguments().isEmpty();
        List<Series> series = workspace
                .data()
                .map(panel -> namesNothing && !readsEquations ? panel : panel.keeping(names))
                .map(Panel::series)
                .orElse(List.of());
        List<Equation> equations = workspace.equations().stream()
                .filter(equation -> readsEquations
                        && ((namesNothing && statement.target().isEmpty())
                                || names.contains(Names.fold(equation.name()))))
                .toList();
        return new Inputs(
                workspace.data().map(Panel::index),
                series,
                equations.stream().map(Equation::estimate).toList(),
                equations.stream()
                        .map(equation -> equation.isOutOfDate(workspace.panel()))
                        .toList(),
                Optional.of(workspace.sample()).filter(sample -> !readsEquations),
                workspace.findPool(statement.target()).stream().toList());
    }

    public boolean readsEquations() {
        return sample.isEmpty();
    }
}
