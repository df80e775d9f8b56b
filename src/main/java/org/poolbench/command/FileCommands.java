package org.poolbench.command;

import java.nio.file.Path;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.render.ExportFormat;
import org.poolbench.report.DataReports;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.SafeFiles;

/** The commands that read and write files. */
public final class FileCommands {
    private FileCommands() {}

    public static Statement importing(Path file, Options options) {
        return Verb.IMPORT.with(options, Syntax.quote(file.toString()));
    }

    public static Statement exporting(Path file) {
        return Verb.EXPORT.with(Syntax.quote(file.toString()));
    }

    static Outcome importData(Call call) {
        Options options = call.statement().options(ImportOptions.ALL);
        Path file = call.file();
        Imported read = Imported.read(file, options, call.environment().progress());
        boolean merge = options.has(ImportOptions.MERGE);
        Imported imported = merge ? read.mergedInto(call.panel()) : read;
        return Outcome.of(
                merge
                        ? call.workspace().with(imported.panel())
                        : call.workspace().startingOver(stem(file), imported.panel()),
                DataReports.imported(String.valueOf(file.getFileName()), imported));
    }

    static Outcome export(Call call) {
        call.options();
        Path file = call.file();
        ExportFormat format = ExportFormat.of(file);
        Report report = call.latestOutput().orElseThrow(() -> UserError.of("command.nothing-to-export"));
        SafeFiles.write(file, out -> format.write(report, call.environment().translator(), out));
        return Outcome.of(call.workspace());
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
