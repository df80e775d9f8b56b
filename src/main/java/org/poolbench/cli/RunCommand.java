package org.poolbench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.poolbench.command.Environment;
import org.poolbench.command.Interpreter;
import org.poolbench.command.file.Opening;
import org.poolbench.command.script.Program;
import org.poolbench.document.Report;
import org.poolbench.message.Language;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.render.JsonRenderer;
import org.poolbench.render.TextRenderer;
import org.poolbench.workfile.Workspace;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** {@code poolbench run}: runs commands without a window. */
record RunCommand(
        Optional<String> data, Optional<String> program, List<String> commands, Format format, Language language) {
    enum Format {
        TEXT,
        JSON
    }

    static CommandSpec syntax() {
        return Terminal.command(
                        "run",
                        "Run commands without a window: first the data is opened, then PROGRAM is run, then each COMMAND.")
                .addPositional(Terminal.optionalParameter("PROGRAM", "A file of commands."))
                .addOption(option("--data", "FILE", String.class, "A data file to import, or a workfile to open.")
                        .build())
                .addOption(option("-e", "COMMAND", String[].class, "A command; may be repeated.")
                        .build())
                .addOption(option(
                                "--format",
                                "text|json",
                                Format.class,
                                "Tables as text (the default), or one JSON object a line.")
                        .build())
                .addOption(option(
                                "--lang",
                                "en|es|id|ja|zh",
                                Language.class,
                                "The language of tables and messages; English unless given.")
                        .converters(code -> Language.ofCode(code)
                                .orElseThrow(() -> new TypeConversionException("expected en, es, id, ja or zh")))
                        .build());
    }

    private static OptionSpec.Builder option(String name, String label, Class<?> type, String description) {
        return OptionSpec.builder(name).paramLabel(label).type(type).description(description);
    }

    static RunCommand of(ParseResult parsed) {
        return new RunCommand(
                Optional.ofNullable(parsed.commandSpec().findOption("--data").getValue()),
                Terminal.parameter(parsed),
                List.of(parsed.matchedOptionValue("-e", new String[0])),
                parsed.matchedOptionValue("--format", Format.TEXT),
                parsed.matchedOptionValue("--lang", Language.ENGLISH));
    }

    /** Nobody reads the output any more, as after a pipe into head. */
    static final class OutputClosed extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        OutputClosed(IOException cause) {
            super(cause);
        }
    }

    boolean hasWork() {
        return data.isPresent() || program.isPresent() || !commands.isEmpty();
    }

    Translator translator() {
        return language.translator();
    }

    void run(Path folder, Writer out) {
        Environment environment = new Environment(folder, translator(), Progress.UNWATCHED);

        Interpreter interpreter =
                new Interpreter(Workspace.EMPTY, Optional.empty(), environment, output -> print(output.report(), out));
        if (data.isPresent()) {
            interpreter.run(Opening.of(environment.resolve(data.get())));
        }
        if (program.isPresent()) {
            Path file = environment.resolve(program.get());
            interpreter.runProgram(file, Program.read(file));
        }
        interpreter.run(String.join("\n", commands));
    }

    private void print(Report report, Writer out) {
        try {
            if (format == Format.JSON) {
                JsonRenderer.write(report, translator(), out);
            } else {
                TextRenderer.write(report, translator(), out);
            }
            out.flush();
        } catch (IOException e) {
            throw new OutputClosed(e);
        }
    }
}
