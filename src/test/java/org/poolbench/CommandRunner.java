package org.poolbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poolbench.command.Environment;
import org.poolbench.command.Interpreter;
import org.poolbench.command.script.Program;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.render.ExportFormat;
import org.poolbench.render.JsonRenderer;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** Runs commands on a workspace that a test can look into between them. */
public final class CommandRunner {
    private final List<Report> shown = new ArrayList<>();
    private final Interpreter interpreter;

    public CommandRunner(Path folder, Workspace start) {
        interpreter = new Interpreter(
                start,
                Optional.empty(),
                new Environment(folder, Translator.ENGLISH, Progress.UNWATCHED),
                output -> shown.add(output.report()));
    }

    public CommandRunner(Path folder) {
        this(folder, Workspace.EMPTY);
    }

    /** Imports one of the reference data sets. */
    public static CommandRunner on(String data, Path folder) {
        return new CommandRunner(folder).run("import \"" + Run.data(data) + "\"");
    }

    /** A workspace with something of every kind in it. */
    public static Workspace everything() {
        return Everything.WORKSPACE;
    }

    /** Made once, when first asked for. */
    private static final class Everything {
        static final Workspace WORKSPACE = new CommandRunner(Run.REFERENCE.resolve("data"))
                .run(Program.read(Path.of("src/test/resources/workfiles/everything.prg")))
                .workspace();
    }

    @CanIgnoreReturnValue
    public CommandRunner run(String... commands) {
        interpreter.run(String.join("\n", commands));
        return this;
    }

    public void runProgram(Path file, String text) {
        interpreter.runProgram(file, text);
    }

    public Workspace workspace() {
        return interpreter.workspace();
    }

    public Report report(String... commands) {
        int before = shown.size();
        run(commands);
        assertThat(shown).hasSizeGreaterThan(before);
        return shown.get(shown.size() - 1);
    }

    /** The JSON of the last output of these commands. */
    public Run output(String... commands) {
        StringWriter json = new StringWriter();
        try {
            JsonRenderer.write(report(commands), Translator.ENGLISH, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Run(0, json.toString(), "");
    }

    /** The cells of the last table that the commands show, as printed, with each row joined by bars. */
    public List<String> table(String... commands) {
        return report(commands).blocks().stream()
                .filter(Block.Table.class::isInstance)
                .map(Block.Table.class::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .rows()
                .stream()
                .map(row ->
                        row.stream().map(cell -> cell.shown(Translator.ENGLISH)).collect(Collectors.joining("|")))
                .toList();
    }

    public String refusal(String... commands) {
        UserError error = catchThrowableOfType(UserError.class, () -> run(commands));
        assertThat(error).as("The refusal of %s", List.of(commands)).isNotNull();
        return error.getMessage();
    }

    /** All that a user could see of a workspace but its name and log, for comparing two. */
    public static List<String> contents(Workspace workspace) {
        CommandRunner runner = new CommandRunner(Run.REFERENCE, workspace);
        List<String> seen = new ArrayList<>(
                List.of(workspace.sample().text(), workspace.pools().toString()));
        workspace.panel().series().forEach(series -> seen.add(series.name() + ": " + series.label()));
        List<String> views = new ArrayList<>(workspace.results());
        for (Equation equation : workspace.equations()) {
            views.add(equation.name() + ".output");
            equation.tests().forEach(test -> views.add(equation.name() + "." + test));
        }
        workspace.variables().keySet().stream().sorted().forEach(name -> views.add("show " + name));
        views.add("smpl @all\nsheet");
        views.forEach(view -> seen.add(view + " gives " + runner.output(view).out()));
        return seen;
    }

    /** What a tab would show for a command, without running it. */
    public Report view(String command) {
        return interpreter.view(Statement.parse(command));
    }

    public static String printed(Report report, Translator translator) {
        return exported(report, "txt", translator);
    }

    public static String exported(Report report, String extension, Translator translator) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ExportFormat.of(Path.of("report." + extension)).write(report, translator, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
