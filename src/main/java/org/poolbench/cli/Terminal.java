package org.poolbench.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.message.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * Reads the command line, and turns what happens into an exit status. The syntax is built in code, because reading it
 * from annotations slows every start.
 */
public final class Terminal {
    private static final int FAULT = 1;
    private static final int WRONG_USAGE = 2;

    private Terminal() {}

    /** @param window opens the window, with a file if one is named, and gives the exit status */
    public static int execute(
            String[] arguments, Path folder, Writer out, PrintWriter err, ToIntFunction<Optional<String>> window) {
        Translator translator = Translator.ENGLISH;
        try {
            ParseResult parsed = parser().setOut(new PrintWriter(out, true))
                    .setErr(err)
                    .parseArgs(Arguments.withoutSingleQuotes(arguments));
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                return window.applyAsInt(parameter(parsed));
            }
            RunCommand run = RunCommand.of(parsed.subcommand());
            if (!run.hasWork()) {
                parsed.subcommand().commandSpec().commandLine().usage(err);
                return WRONG_USAGE;
            }
            translator = run.translator();
            for (String command : run.commands()) {
                if (command.matches("'.*'")) {
                    err.println(translator.text("command.only-comment", command));
                }
            }
            run.run(folder, out);
            return 0;
        } catch (CommandLine.ParameterException e) {
            err.println(e.getMessage());
            e.getCommandLine().usage(err);
            return WRONG_USAGE;
        } catch (RunCommand.OutputClosed closedPipe) {
            return FAULT;
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            err.println(translator.text(UserError.explain(e)));
            return FAULT;
        }
    }

    private static CommandLine parser() {
        // No option is a date or a database, and picocli would load those classes to convert one.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandSpec syntax = command("poolbench", "A workbench for panel data. Without a command, opens the window.")
                .addPositional(optionalParameter("FILE", "A data file or a workfile to open in the window."));
        return new CommandLine(withHelp(syntax))
                .addSubcommand(withHelp(RunCommand.syntax()))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    static CommandSpec command(String name, String description) {
        CommandSpec command = CommandSpec.create().name(name).version("Poolbench " + Version.current());
        command.usageMessage().description(description).sortOptions(false);
        return command;
    }

    private static CommandSpec withHelp(CommandSpec command) {
        return command.addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help message and exit.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Print version information and exit.")
                        .build());
    }

    static PositionalParamSpec optionalParameter(String label, String description) {
        return PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    static Optional<String> parameter(ParseResult parsed) {
        return Optional.ofNullable(
                parsed.commandSpec().positionalParameters().get(0).getValue());
    }
}
