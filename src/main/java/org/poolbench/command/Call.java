package org.poolbench.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.poolbench.document.Report;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Note;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** A command about to run, with all that it may use. */
record Call(Statement statement, Workspace workspace, Environment environment, Optional<Report> latestOutput) {
    Call as(Statement other) {
        return new Call(other, workspace, environment, latestOutput);
    }

    Options options(Option<?>... known) {
        return statement.options(List.of(known));
    }

    /** For a command that takes no options. */
    String arguments() {
        options();
        return statement.arguments();
    }

    void requireNoArguments() {
        if (!statement.arguments().isEmpty()) {
            throw UserError.of("command.takes-no-arguments", statement.verb(), statement.arguments())
                    .at(statement.arguments());
        }
    }

    Panel panel() {
        return workspace.panel();
    }

    /** The sample in force, limited to the units of the pool that is addressed. */
    Sample sample() {
        String target = statement.target();
        return workspace
                .findPool(target)
                .map(pool -> workspace.sample().limitedTo(pool.units()))
                .orElseGet(() -> {
                    if (!target.isEmpty()
                            && Verb.find(statement.verb())
                                    .filter(verb -> verb.estimates() || verb == Verb.CHOOSE)
                                    .isEmpty()) {
                        throw UserError.of(
                                        "command.no-such-pool",
                                        target,
                                        Spelling.suggestion(
                                                target,
                                                workspace.pools().stream()
                                                        .map(Pool::name)
                                                        .toList()))
                                .at(target);
                    }
                    return workspace.sample();
                });
    }

    /** Shows a report that draws on these equations, with a note on each that is out of date. */
    Outcome showing(Report report, List<Equation> read) {
        return showing(withStaleness(report, read));
    }

    Report withStaleness(Report report, List<Equation> read) {
        return report.withNotes(read.stream()
                .filter(equation -> equation.isOutOfDate(panel()))
                .map(equation -> Note.of(Note.Code.OUT_OF_DATE, "report.out-of-date", equation.name()))
                .distinct()
                .toList());
    }

    /** The equation addressed, or else the latest. */
    Equation equation() {
        return workspace.equation(statement.target());
    }

    /** For a view that takes neither options nor arguments. */
    Equation bareEquation() {
        options();
        requireNoArguments();
        return equation();
    }

    Path file() {
        String name = Syntax.unquote(statement.arguments());
        if (name.isEmpty()) {
            throw UserError.of("command.file-needed", statement.verb());
        }
        return environment.resolve(name);
    }

    Outcome showing(Report report) {
        return Outcome.of(workspace, report);
    }
}
