package org.poolbench.command;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.poolbench.message.Progress;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** Runs commands one after another, keeping the workspace and the latest output. */
public final class Interpreter {
    private final Environment environment;
    private final BiConsumer<Statement, Report> display;
    private Workspace workspace;
    private Optional<Report> latestOutput;

    public Interpreter(
            Workspace workspace,
            Optional<Report> latestOutput,
            Environment environment,
            BiConsumer<Statement, Report> display) {
        this.workspace = workspace;
        this.latestOutput = latestOutput;
        this.environment = environment;
        this.display = display;
    }

    public Workspace workspace() {
        return workspace;
    }

    public Optional<Report> latestOutput() {
        return latestOutput;
    }

    public void run(String line) {
        run(Statement.parse(line));
    }

    public void run(Statement statement) {
        Progress.checkCancelled();
        Verb verb = Verb.find(statement.verb())
                .orElseThrow(() -> UserError.of(
                                "command.unknown",
                                statement.verb(),
                                Spelling.suggestion(statement.verb(), Verb.words()))
                        .at(statement.verb()));
        Outcome outcome = dispatch(verb, new Call(statement, workspace, environment, latestOutput));
        workspace = outcome.workspace().logging(statement.text());
        outcome.output().ifPresent(report -> {
            latestOutput = Optional.of(report);
            display.accept(statement, report);
        });
    }

    private static Outcome dispatch(Verb verb, Call call) {
        return switch (verb) {
            case IMPORT -> FileCommands.importData(call);
            case EXPORT -> FileCommands.export(call);
            case GENR -> DataCommands.generate(call);
            case SMPL -> DataCommands.sample(call);
            case SHEET -> DataCommands.sheet(call);
            case LS, BETWEEN -> EquationCommands.estimate(call);
            case OUTPUT -> EquationCommands.output(call);
            case EFFECTS -> EquationCommands.effects(call);
            case ESTIMATORS -> EquationCommands.estimators(call);
            case FIXEDTEST,
                    RCOMPTEST,
                    RANHAUS,
                    POOLTEST,
                    WALD,
                    TESTADD,
                    TESTDROP,
                    CDTEST,
                    SERIALTEST,
                    HETTEST,
                    NORMTEST,
                    VIF -> TestCommands.test(verb, call);
            case HAUSMAN -> TestCommands.hausman(call);
            case CHOOSE -> TestCommands.choose(call);
            case RESIDS -> ResidualCommands.view(call);
            case RESIDCOV -> ResidualCommands.matrix(call, false);
            case RESIDCOR -> ResidualCommands.matrix(call, true);
            case MAKERESIDS -> ResidualCommands.makeSeries(call);
        };
    }
}
