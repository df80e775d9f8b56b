package org.poolbench.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.render.ExportFormat;
import org.poolbench.report.DataReports;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.SafeFiles;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.WorkfileReader;
import org.poolbench.workfile.WorkfileWriter;
import org.poolbench.workfile.Workspace;

/** The commands that read and write files. */
public final class FileCommands {
    private static final String WORKFILE_EXTENSION = ".pool";

    private FileCommands() {}

    public static Statement importing(Path file, Options options) {
        return Verb.IMPORT.withFile(file).plus(options);
    }

    /** Loads a workfile, and imports anything else. */
    public static Statement opening(Path file) {
        return (WorkfileReader.isWorkfile(file) ? Verb.LOAD : Verb.IMPORT).withFile(file);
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
        write(call.latestOutput().orElseThrow(() -> UserError.of("command.nothing-to-export")), call);
        return Outcome.of(call.workspace());
    }

    static void write(Report report, Call call) {
        Path file = call.file();
        ExportFormat format = ExportFormat.of(file);
        SafeFiles.write(file, out -> format.write(report, call.environment().translator(), out));
    }

    static Outcome save(Call call) {
        call.options();
        Path file = workfile(call);
        WorkfileWriter.save(call.workspace(), file);
        return Outcome.of(call.workspace().named(stem(file)));
    }

    static Outcome load(Call call) {
        call.options();
        Path file = workfile(call);
        if (!Files.exists(file) && Files.isRegularFile(call.file())) {
            throw UserError.of(
                    "command.not-a-workfile", String.valueOf(call.file().getFileName()));
        }
        List<Note> notes = new ArrayList<>();
        Workspace loaded = WorkfileReader.load(file, stem(file), notes);
        // A running program keeps its control variables, whose names start with ! or %.
        for (Map.Entry<String, Variable> variable : call.workspace().variables().entrySet()) {
            loaded = Names.isUsable(variable.getKey()) ? loaded : loaded.with(variable.getKey(), variable.getValue());
        }
        return notes.isEmpty()
                ? Outcome.of(loaded)
                : Outcome.of(loaded, DataReports.opened(String.valueOf(file.getFileName()), notes));
    }

    /** Another extension is kept and followed by ours, so that saving never overwrites a data file. */
    static Path workfile(Call call) {
        Path file = call.file();
        return WorkfileReader.isWorkfile(file) ? file : Path.of(file + WORKFILE_EXTENSION);
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
