package org.poolbench.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.poolbench.document.Report;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Note;
import org.poolbench.message.Spelling;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** A command about to run, with its options read and all that it may use. */
public record Call(
        Command command,
        Statement statement,
        Options options,
        Workspace workspace,
        Environment environment,
        Optional<Report> latestOutput) {
    static Call of(Statement statement, Workspace workspace, Environment environment, Optional<Report> latestOutput) {
        Command command = Commands.of(statement);
        return new Call(command, statement, command.read(statement), workspace, environment, latestOutput);
    }

    /** Another command, on the same work. */
    public Call as(Statement other) {
        return of(other, workspace, environment, latestOutput);
    }

    /** The same command, for output in another language. */
    public Call speaking(Translator translator) {
        return new Call(command, statement, options, workspace, environment.speaking(translator), latestOutput);
    }

    /** Whatever shows an equation says if it is out of date, so that no view or test can forget to. */
    public Outcome run() {
        Outcome outcome = command.run(this);
        return outcome.mapOutput(report -> finished(
                command.kind().addressesEquation() ? withStaleness(report, List.of(equation())) : report,
                outcome.workspace()));
    }

    /** With what depends on the rest of the work, and so cannot be stored with a report. */
    private Report finished(Report report, Workspace after) {
        Optional<Equation> subject = command.kind() == Command.Kind.ESTIMATES
                ? Optional.of(after.equation(""))
                : command.kind().addressesEquation() ? Optional.of(equation()) : Optional.empty();
        Report offering = Offers.addressed(report, subject, after);
        return subject.isPresent() || command.onlyShows(statement)
                ? ChartLooks.applied(
                        offering,
                        subject.map(equation -> statement.on(equation.name())).orElse(statement),
                        after)
                : offering;
    }

    /** The statement with the name of the equation that it addresses, since the latest may soon be another. */
    Statement addressed() {
        return command.kind().addressesEquation() ? statement.on(equation().name()) : statement;
    }

    /** What a command that only shows gives, or gave when it was last run on the same inputs. */
    public Report view() {
        if (!command.onlyShows(statement)) {
            throw new IllegalArgumentException("Not a view: " + statement.text());
        }
        return KeptReports.shownBefore(this)
                .map(kept -> finished(kept, workspace))
                .orElseGet(() -> run().output().orElseThrow());
    }

    public String arguments() {
        return statement.arguments();
    }

    public void requireNoArguments() {
        if (!statement.arguments().isEmpty()) {
            throw UserError.of("command.takes-no-arguments", statement.verb(), statement.arguments())
                    .at(statement.arguments());
        }
    }

    public Panel panel() {
        return workspace.panel();
    }

    /** The sample in force, limited to the units of the pool that is addressed. */
    public Sample sample() {
        String target = statement.target();
        if (!target.isEmpty() && workspace.findPool(target).isEmpty()) {
            throw UserError.of(
                            "command.no-such-pool",
                            target,
                            Spelling.suggestion(
                                    target,
                                    workspace.pools().stream().map(Pool::name).toList()))
                    .at(target);
        }
        return sampleOfModel();
    }

    /** The same, for a command whose target may instead be the name of an equation to make. */
    public Sample sampleOfModel() {
        return workspace
                .findPool(statement.target())
                .map(pool -> workspace.sample().limitedTo(pool.units()))
                .orElse(workspace.sample());
    }

    /** The equation addressed, or else the latest. */
    public Equation equation() {
        return workspace.equation(statement.target());
    }

    /** For a view that takes no arguments. */
    public Equation bareEquation() {
        requireNoArguments();
        return equation();
    }

    public Path file() {
        String name = Syntax.unquote(statement.arguments());
        if (name.isEmpty()) {
            throw UserError.of("command.file-needed", statement.verb());
        }
        return environment.resolve(name);
    }

    public Outcome showing(Report report) {
        return Outcome.of(workspace, report);
    }

    /** Shows a report that draws on these equations, with a note on each that is out of date. */
    public Outcome showing(Report report, List<Equation> read) {
        return showing(withStaleness(report, read));
    }

    private Report withStaleness(Report report, List<Equation> read) {
        return report.withNotes(read.stream()
                .filter(equation -> equation.isOutOfDate(panel()))
                .map(equation -> Note.of(Note.Code.OUT_OF_DATE, "report.out-of-date", equation.name()))
                .distinct()
                .toList());
    }
}
