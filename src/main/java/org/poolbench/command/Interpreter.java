package org.poolbench.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.command.script.Assignments;
import org.poolbench.command.script.Program;
import org.poolbench.command.script.Substitution;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.ImportOptions;
import org.poolbench.message.Progress;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** Runs commands one after another, keeping the workspace and the latest output. */
public final class Interpreter implements Program.Host {
    /** A workspace that can be had again from a file: a workfile, or the data that was just imported. */
    public record Checkpoint(Workspace workspace, Optional<Path> workfile) {}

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
        execute(statement);
        log(statement);
    }

    /** Whether a command does nothing but show, so that running it again is harmless. */
    public static boolean onlyShows(Statement statement) {
        return Verb.find(statement.verb())
                .filter(verb -> verb == Verb.SHEET
                        || verb.isListedResult()
                        || (verb.concernsEquation() && !verb.estimates())
                        || (verb == Verb.REPORT && statement.arguments().isEmpty()))
                .isPresent();
    }

    /** What a command that {@link #onlyShows} gives now. Nothing is logged or listed. */
    public Report view(Statement statement) {
        if (!onlyShows(statement)) {
            throw new IllegalArgumentException("Not a view: " + statement.text());
        }
        return dispatch(new Call(statement, workspace, environment, Optional.empty()))
                .output()
                .orElseThrow();
    }

    /** Exports a report that a command has shown. The command is not run again, and is logged if that would be harmless. */
    public void export(Statement shown, Report report, Path file) {
        latestOutput = Optional.of(report);
        if (onlyShows(shown) || Verb.SHOW.isOf(shown)) {
            log(shown);
        }
        run(Verb.EXPORT.withFile(file));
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
                && Verb.find(assignment.group(1))
                        .filter(verb ->
                                workspace.findVariable(assignment.group(1)).isEmpty())
                        .isEmpty()) {
            workspace = new Assignments(workspace).assign(text);
            log(logged ? List.of(text) : List.of());
            return;
        }
        Statement parsed = Shorthand.withSeriesAsArgument(Statement.parse(text), workspace);
        Statement statement = verbOf(parsed).takesValues()
                ? new Statement(
                        parsed.target(),
                        parsed.verb(),
                        Substitution.ofOptionValues(parsed.options(), workspace),
                        Substitution.ofValues(parsed.arguments(), workspace))
                : parsed;
        execute(statement);
        if (logged) {
            log(statement);
        }
    }

    @Override
    public void assign(String variable, Variable value) {
        workspace = workspace.with(variable, value);
    }

    @Override
    public void log(List<String> lines) {
        workspace = lines.isEmpty() ? workspace : workspace.logging(lines);
    }

    /** Replaying a log must neither overwrite a workfile nor depend on one that has changed since. */
    private void log(Statement statement) {
        log(List.of((Verb.SAVE.isOf(statement) || Verb.LOAD.isOf(statement) ? "' " : "") + statement.text()));
    }

    private void execute(Statement statement) {
        Progress.checkCancelled();
        Verb verb = verbOf(statement);
        Call call = new Call(statement, workspace, environment, latestOutput);
        Outcome outcome = dispatch(call);
        workspace = verb.isListedResult() ? Results.with(outcome.workspace(), statement) : outcome.workspace();
        if (verb == Verb.SAVE
                || verb == Verb.LOAD
                || (verb == Verb.IMPORT && statement.get(ImportOptions.MERGE).isEmpty())
                || verb == Verb.WORKFILE) {
            checkpoint = Optional.of(new Checkpoint(
                    workspace,
                    verb == Verb.SAVE || verb == Verb.LOAD
                            ? Optional.of(FileCommands.workfile(call))
                            : Optional.empty()));
        }
        outcome.output().ifPresent(report -> {
            latestOutput = outcome.isRemark() ? latestOutput : Optional.of(report);
            // The display is told which equation was meant, since the latest may soon be another.
            boolean ofLatest = statement.target().isEmpty() && verb.concernsEquation();
            display.accept(new Output(
                    ofLatest ? statement.on(workspace.equation("").name()) : statement, report, outcome.isRemark()));
        });
    }

    private static Verb verbOf(Statement statement) {
        return Verb.find(statement.verb()).orElseThrow(() -> Unsupported.explain(statement.verb()));
    }

    /** Whatever shows an equation says if it is out of date, so that no view or test can forget to. */
    static Outcome dispatch(Call call) {
        Verb verb = verbOf(call.statement());
        Outcome outcome = dispatch(verb, call);
        return verb.concernsEquation() && !verb.estimates()
                ? Outcome.of(
                        outcome.workspace(),
                        call.withStaleness(outcome.output().orElseThrow(), List.of(call.equation())))
                : outcome;
    }

    private static Outcome dispatch(Verb verb, Call call) {
        return switch (verb) {
            case IMPORT -> FileCommands.importData(call);
            case EXPORT -> FileCommands.export(call);
            case SAVE -> FileCommands.save(call);
            case LOAD -> FileCommands.load(call);
            case REPORT -> WholeReport.run(call);
            case WORKFILE -> PoolCommands.workfile(call);
            case POOL -> PoolCommands.pool(call);
            case READ -> PoolCommands.read(call);
            case GENR -> DataCommands.generate(call);
            case SMPL -> DataCommands.sample(call);
            case SHEET -> DataCommands.sheet(call);
            case SET -> EditCommands.set(call);
            case RENAME -> EditCommands.rename(call);
            case LABEL -> EditCommands.label(call);
            case DELETE -> EditCommands.delete(call);
            case DESCRIBE -> DescribeCommands.describe(call);
            case COR -> DescribeCommands.correlations(call);
            case MISSING -> DescribeCommands.missing(call);
            case LINE -> DescribeCommands.lines(call);
            case BOXPLOT -> DescribeCommands.boxPlots(call);
            case HIST -> DescribeCommands.histograms(call);
            case SCAT -> DescribeCommands.scatter(call);
            case UROOT -> UnitRootCommand.run(call);
            case LS, BETWEEN, TSLS, GMM, HTAYLOR, LOGIT, PROBIT -> EquationCommands.estimate(call);
            case OUTPUT -> EquationCommands.output(call);
            case EFFECTS -> EquationCommands.effects(call);
            case ESTIMATORS -> EquationCommands.estimators(call);
            case COMPARE -> CompareCommand.run(call);
            case RESIDS -> ResidualCommands.view(call);
            case RESIDCOV -> ResidualCommands.matrix(call, false);
            case RESIDCOR -> ResidualCommands.matrix(call, true);
            case MAKERESIDS -> ResidualCommands.makeSeries(call);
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
            case SCALAR, VECTOR, MATRIX, TABLE, SETCELL, SETCOLWIDTH, SETLINE -> VariableCommands.run(verb, call);
            case SHOW -> VariableCommands.show(call);
            case STATUSLINE -> VariableCommands.status(call);
        };
    }
}
