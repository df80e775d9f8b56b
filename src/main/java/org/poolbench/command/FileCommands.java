package org.poolbench.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.poolbench.document.Report;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.render.ExportFormat;
import org.poolbench.report.DataReports;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.UnreadEquation;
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
        boolean merge = options.has(ImportOptions.MERGE);
        if (!merge) {
            beforeOpening(file, call);
        }
        Imported read = Imported.read(file, options, call.environment().progress());
        call.environment().dataFiles().remember(file);
        Imported imported = merge ? read.mergedInto(call.panel()) : read;
        return Outcome.of(
                merge
                        ? call.workspace().with(imported.panel())
                        : call.workspace().startingOver(stem(file), imported.panel()),
                DataReports.imported(String.valueOf(file.getFileName()), imported));
    }

    /** Asks before the file is read, since the answer may be to save over that very file. A mistyped name needs no question. */
    private static void beforeOpening(Path file, Call call) {
        if (Files.exists(file)) {
            call.environment().overseer().beforeReplacingWork(call.workspace());
        }
    }

    static Outcome export(Call call) {
        call.options();
        return write(call.latestOutput().orElseThrow(() -> UserError.of("command.nothing-to-export")), call);
    }

    static Outcome write(Report report, Call call) {
        Path file = call.file();
        ExportFormat format = ExportFormat.of(file);
        Environment environment = call.environment();
        return environment
                .dataFiles()
                .write(file, out -> format.write(report, environment.translator(), out), environment.overseer())
                .map(kept -> Outcome.remarking(call.workspace(), DataReports.keptBeside(file, kept)))
                .orElse(Outcome.of(call.workspace()));
    }

    static Outcome save(Call call) {
        call.options();
        Path file = workfile(call);
        WorkfileWriter.save(call.workspace(), file);
        call.environment().overseer().saved(file, call.workspace());
        return Outcome.of(call.workspace().named(stem(file)));
    }

    static Outcome load(Call call) {
        call.options();
        Path file = workfile(call);
        if (!Files.exists(file) && Files.isRegularFile(call.file())) {
            throw UserError.of(
                    "command.not-a-workfile", String.valueOf(call.file().getFileName()));
        }
        beforeOpening(file, call);
        Workspace loaded = WorkfileReader.load(file, stem(file));
        call.environment().dataFiles().rememberFrom(loaded.log(), file.toAbsolutePath());
        List<Note> notes = loaded.unread().stream().map(UnreadEquation::note).toList();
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
