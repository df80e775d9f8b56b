package org.poolbench.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.command.file.ExportCommand;
import org.poolbench.command.script.Assignments;
import org.poolbench.command.script.Program;
import org.poolbench.command.script.ShowCommand;
import org.poolbench.command.script.Substitution;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Progress;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** Runs commands one after another, keeping the workspace and the latest output. */
public final class Interpreter implements Program.Host {

    private static final Pattern ASSIGNMENT = Pattern.compile("([!%]?" + Shorthand.NAME + ")\\s*(\\([^=]*\\))?\\s*=.*");

    private final Consumer<Output> display;
    private Environment environment;
    private Workspace workspace;
    private Optional<Report> latestOutput;
    private Optional<Checkpoint> checkpoint = Optional.empty();

    public Interpreter(
            Workspace workspace, Optional<Report> latestOutput, Environment environment, Consumer<Output> display) {
        this.workspace = workspace;
        this.latestOutput = latestOutput;
        this.environment = environment;
        this.display = display;
    }

    @Override
    public Workspace workspace() {
        return workspace;
    }

    /** The latest that these commands reached, if any. */
    public Optional<Checkpoint> checkpoint() {
        return checkpoint;
    }

    /** Runs typed commands, which may span lines. */
    public void run(String text) {
        new Program("", text).run(this);
    }

    /** Runs a program. The files that it names are looked for beside it. */
    public void runProgram(Path file, String text) {
        Environment outer = environment;
        environment = outer.in(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), outer.folder()));
        try {
            new Program(String.valueOf(file.getFileName()), text).run(this);
        } finally {
            environment = outer;
        }
    }

    public void run(Statement statement) {
        run(statement, true);
    }

    private void run(Statement given, boolean logged) {
        Statement statement = Commands.of(given).standsFor(given, environment);
        execute(statement);
        if (logged) {
            log(statement);
        }
    }

    /** What a command that only shows gives now. Nothing is logged or listed. */
    public Report view(Statement statement) {
        return Call.of(statement, workspace, environment, Optional.empty()).view();
    }

    /** Exports a report that a command has shown. The command is not run again, and is logged if that would be harmless. */
    public void export(Statement shown, Report report, Path file) {
        latestOutput = Optional.of(report);
        if (Commands.of(shown).onlyShows(shown) || new ShowCommand().isOf(shown)) {
            log(shown);
        }
        run(new ExportCommand().withFile(file));
    }

    @Override
    public void command(String typed, boolean logged) {
        String text = Shorthand.withGenr(Substitution.ofBraces(typed, workspace), workspace);
        if (Shorthand.declaresEquation(text)) {
            return;
        }
        Matcher assignment = ASSIGNMENT.matcher(text);
        if (assignment.matches()
                && Syntax.indexOf(text, '=') >= 0
                && Commands.find(assignment.group(1))
                        .filter(command ->
                                workspace.findVariable(assignment.group(1)).isEmpty())
                        .isEmpty()) {
            workspace = new Assignments(workspace).assign(text);
            log(logged ? List.of(text) : List.of());
            return;
        }
        Statement parsed = Shorthand.withSeriesAsArgument(Statement.parse(text), workspace);
        Statement statement = Commands.of(parsed).takesValues()
                ? new Statement(
                        parsed.target(),
                        parsed.verb(),
                        Substitution.ofOptionValues(parsed.options(), workspace),
                        Substitution.ofValues(Shorthand.withGroupsListed(parsed, workspace), workspace))
                : parsed;
        run(statement, logged);
    }

    @Override
    public void assign(String variable, Variable value) {
        workspace = workspace.with(variable, value);
    }

    @Override
    public void log(List<String> lines) {
        workspace = lines.isEmpty() ? workspace : workspace.logging(lines);
    }

    private void log(Statement statement) {
        log(List.of((Commands.of(statement).isReplayed() ? "" : "' ") + statement.text()));
    }

    private void execute(Statement statement) {
        Progress.checkCancelled();
        Call call = Call.of(statement, workspace, environment, latestOutput);
        Command.Kind kind = call.command().kind();
        Outcome outcome = call.command().isKept() ? KeptReports.keep(call, call.run()) : call.run();
        workspace = kind == Command.Kind.RESULT ? Results.with(outcome.workspace(), statement) : outcome.workspace();
        checkpoint = outcome.checkpoint().or(() -> checkpoint);
        outcome.output().ifPresent(report -> {
            latestOutput = outcome.isRemark() ? latestOutput : Optional.of(report);
            // The display is told which equation was meant, since the latest may soon be another.
            boolean ofLatest =
                    statement.target().isEmpty() && (kind.addressesEquation() || kind == Command.Kind.ESTIMATES);
            Statement view = call.command().viewOf(call);
            display.accept(
                    new Output(ofLatest ? view.on(workspace.equation("").name()) : view, report, outcome.isRemark()));
        });
    }
}
