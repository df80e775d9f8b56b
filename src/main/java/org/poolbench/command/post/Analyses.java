package org.poolbench.command.post;

import java.util.List;
import org.poolbench.command.Commands;
import org.poolbench.command.Results;
import org.poolbench.command.policy.Decomposition;
import org.poolbench.command.policy.EventTimes;
import org.poolbench.command.policy.GroupTimes;
import org.poolbench.command.policy.Match;
import org.poolbench.command.policy.Shuffle;
import org.poolbench.command.policy.Trends;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;

/** The list of analyses of an equation, in the order in which the window offers them. */
public final class Analyses {
    public static final List<Analysis> ALL = List.of(
            new Trends(),
            new EventTimes(),
            new GroupTimes(),
            new Decomposition(),
            new Shuffle(),
            new Match(),
            new Robust(),
            new Margins(),
            new Mediate(),
            new ByGroup(),
            Predict.FIT,
            Predict.FORECAST,
            new LeaveOut());

    private Analyses() {}

    /** Those that an equation remembers, addressed to it. */
    public static List<Statement> of(Equation equation) {
        return Results.trusted(equation.tests()).stream()
                .filter(statement -> Commands.of(statement) instanceof Analysis)
                .map(statement -> statement.on(equation.name()))
                .toList();
    }
}
