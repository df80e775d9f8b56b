package org.poolbench.command.file;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Environment;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.format.WorkfileReader;

/** EViews' word for opening anything. It is run and logged as the load or the import that it comes to. */
public record OpenCommand() implements Command {
    /** EViews is told the format, which here the content decides. */
    private static final Option<String> TYPE = Option.text("type");

    @Override
    public String verb() {
        return "wfopen";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(Stream.of(TYPE), new ImportCommand().options().stream())
                .toList();
    }

    /** A name without an extension means a workfile, ours before one of EViews. */
    @Override
    public Statement standsFor(Statement statement, Environment environment) {
        String name = Syntax.unquote(statement.arguments());
        if (name.isEmpty()) {
            throw UserError.of("command.file-needed", verb());
        }
        Optional<String> found = Stream.of("", ".pool", ".wf1", ".wf2")
                .map(extension -> name + extension)
                .filter(file -> Files.isRegularFile(environment.resolve(file)))
                .findFirst();
        Command meant = found.filter(file -> WorkfileReader.isWorkfile(environment.resolve(file)))
                        .isPresent()
                ? new LoadCommand()
                : new ImportCommand();
        return statement
                .without(TYPE)
                .as(meant.verb())
                .withArguments(found.map(Syntax::quote).orElse(statement.arguments()));
    }

    @Override
    public Outcome run(Call call) {
        return call.as(standsFor(call.statement(), call.environment())).run();
    }
}
