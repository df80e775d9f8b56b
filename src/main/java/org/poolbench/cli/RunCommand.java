package org.poolbench.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code poolbench run}: runs commands without a window. */
@Command(
        name = "run",
        mixinStandardHelpOptions = true,
        versionProvider = Terminal.class,
        sortOptions = false,
        description =
                "Run commands without a window: first the data is opened, then PROGRAM is run, then each COMMAND.")
final class RunCommand {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--data", paramLabel = "FILE", description = "A data file to import, or a workfile to open.")
    @Nullable
    String data;

    @Parameters(arity = "0..1", paramLabel = "PROGRAM", description = "A file of commands.")
    @Nullable
    String program;

    @Option(names = "-e", paramLabel = "COMMAND", description = "A command; may be repeated.")
    List<String> commands = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "Tables as text (the default), or one JSON object a line.")
    Format format = Format.TEXT;

    @Option(
            names = "--lang",
            paramLabel = "en|ja",
            description = "The language of tables and messages; English unless given.",
            converter = LanguageCode.class)
    Language language = Language.ENGLISH;

    static final class LanguageCode implements picocli.CommandLine.ITypeConverter<Language> {
        @Override
        public Language convert(String code) {
            return Language.ofCode(code)
                    .orElseThrow(() -> new picocli.CommandLine.TypeConversionException("expected en or ja"));
        }
    }

    /** Nobody reads the output any more, as after a pipe into head. */
    static final class OutputClosed extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        OutputClosed(IOException cause) {
            super(cause);
        }
    }

    boolean hasWork() {
        return data != null || program != null || !commands.isEmpty();
    }

    Translator translator() {
        return language.translator();
    }

    void run(Path folder, Writer out) {
        Environment environment = new Environment(folder, translator(), Progress.UNWATCHED);
        Interpreter interpreter =
                new Interpreter(Workspace.EMPTY, Optional.empty(), environment, output -> print(output.report(), out));
        if (data != null) {
            interpreter.run(Opening.of(environment.resolve(data)));
        }
        if (program != null) {
            Path file = environment.resolve(program);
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
