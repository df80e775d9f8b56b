package org.poolbench.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** A command about to run, with all that it may use. */
record Call(Statement statement, Workspace workspace, Environment environment, Optional<Report> latestOutput) {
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

    Sample sample() {
        return workspace.sample();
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
        return new Outcome(workspace, Optional.of(report));
    }
}
