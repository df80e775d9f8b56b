package org.poolbench.command;

import java.util.Optional;
import java.util.function.Function;
import org.poolbench.command.equation.EstimateCommand;
import org.poolbench.command.equation.ReviseCommand;
import org.poolbench.document.Report;
import org.poolbench.message.Attempt;
import org.poolbench.message.Remedy;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** Turns the remedies that notes and verdicts declare into commands that can be run as they stand. */
final class Offers {
    private Offers() {}

    /**
     * Addresses each remedy to its equation, and leaves out those that would change nothing or be refused.
     *
     * @param subject the equation that the report is about, if there is just one
     */
    static Report addressed(Report report, Optional<Equation> subject, Workspace workspace) {
        return report.mapRemedies(remedies -> remedies.stream()
                .flatMap(remedy ->
                        Attempt.of(() -> addressed(remedy, subject, workspace))
                                .result()
                                .flatMap(Function.identity())
                                .stream())
                .toList());
    }

    private static Optional<Remedy> addressed(Remedy remedy, Optional<Equation> subject, Workspace workspace) {
        Statement statement = Statement.parse(remedy.command());
        Command command = Commands.of(statement);
        // A workfile from elsewhere could put any command behind a button.
        if (command.kind() == Command.Kind.RESULT) {
            return Optional.of(remedy).filter(shown -> command.onlyShows(statement));
        }
        // Without a name it makes a new equation, and so replaces none.
        if (command instanceof EstimateCommand) {
            return Optional.of(remedy).filter(shown -> statement.target().isEmpty());
        }
        boolean harmless = command instanceof ReviseCommand
                || (command.kind().addressesEquation() && command.onlyShows(statement));
        return (statement.target().isEmpty() ? subject : workspace.findEquation(statement.target()))
                .filter(equation -> harmless && command.suits(equation, statement))
                .map(equation ->
                        new Remedy(remedy.label(), statement.on(equation.name()).text()));
    }
}
