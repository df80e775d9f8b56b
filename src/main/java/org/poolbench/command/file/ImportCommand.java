package org.poolbench.command.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.document.Report;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.option.Option;
import org.poolbench.report.DataReports;

/** Opens a data file, or adds its series to the data that is open. */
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

    @Override
    public Outcome run(Call call) {
        Path file = call.file();
        boolean merge = call.options().has(ImportOptions.MERGE);
        if (!merge) {
            Opening.askFirst(file, call);
        }
        Imported read = Imported.read(file, call.options(), call.environment().progress());
        call.environment().dataFiles().remember(file);
        Imported imported = merge ? read.mergedInto(call.panel()) : read;
        Report report = DataReports.imported(String.valueOf(file.getFileName()), imported);
        return merge
                ? Outcome.of(call.workspace().with(imported.panel()), report)
                : Outcome.of(call.workspace().startingOver(Opening.stem(file), imported.panel()), report)
                        .safeIn(Optional.empty());
    }
}
