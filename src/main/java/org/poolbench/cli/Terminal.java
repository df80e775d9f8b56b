package org.poolbench.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.poolbench.message.UserError;
import org.poolbench.message.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reads the command line, and turns what happens into an exit status. */
@Command(
        name = "poolbench",
        mixinStandardHelpOptions = true,
        versionProvider = Terminal.class,
        description = "A workbench for panel data. Without a command, opens the window.")
public final class Terminal implements CommandLine.IVersionProvider {
    private static final int FAULT = 1;
    private static final int WRONG_USAGE = 2;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A data file or a workfile to open in the window.")
    @Nullable
    String file;

    /** @param window opens the window, with a file if one is named, and gives the exit status */
    public static int execute(
            String[] arguments, Path folder, Writer out, PrintWriter err, ToIntFunction<Optional<String>> window) {
        Terminal terminal = new Terminal();
        RunCommand run = new RunCommand();
        CommandLine parser = new CommandLine(terminal)
                .addSubcommand(run)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(out, true))
                .setErr(err);
        try {
            CommandLine.ParseResult parsed = parser.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                return window.applyAsInt(Optional.ofNullable(terminal.file));
            }
            if (!run.hasWork()) {
                parsed.subcommand().commandSpec().commandLine().usage(err);
                return WRONG_USAGE;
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
            err.println(run.translator().text(UserError.explain(e)));
            return FAULT;
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {"Poolbench " + Version.current()};
    }
}
