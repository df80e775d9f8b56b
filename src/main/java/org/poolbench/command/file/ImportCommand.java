package org.poolbench.command.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.combine.Combination;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.value.FileNames;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.report.DataReports;
import org.poolbench.syntax.Statement;

/** Opens data files as one panel, or adds their series or rows to the data that is open. */
public record ImportCommand() implements Command {

    @Override
    public String verb() {
        return "import";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    @Override
    public List<Option<?>> options() {
        return ImportOptions.ALL;
    }

    public Statement withFiles(List<Path> files) {
        return with(files.stream().map(file -> Syntax.quote(file.toString())).collect(Collectors.joining(" ")));
    }

    @Override
    public Outcome run(Call call) {
        List<Path> paths = FilePatterns.files(call);
        Options options = call.options();
        Combination.check(options, paths.size());
        Optional<Panel> open = Combination.adds(options) ? Optional.of(call.panel()) : Optional.empty();
        if (open.isEmpty()) {
            Opening.askFirst(paths.stream().filter(Files::notExists).findFirst().orElse(paths.get(0)), call);
        }
        List<DataFile> files =
                DataFile.decode(paths, options, call.environment().progress());
        Imported imported = new Combination(files, open, options).read();
        paths.forEach(call.environment().dataFiles()::remember);
        Report report = DataReports.imported(DataFile.title(paths), imported);
        String name = paths.size() == 1 ? Opening.stem(paths.get(0)) : FileNames.title(paths);
        return open.isPresent()
                ? Outcome.of(call.workspace().with(imported.panel()), report)
                : Outcome.of(call.workspace().startingOver(name, imported.panel()), report)
                        .safeIn(Optional.empty());
    }
}
