package org.poolbench.command.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.report.DataReports;
import org.poolbench.workfile.Unread;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;
import org.poolbench.workfile.format.WorkfileReader;

/** Opens a workfile in place of the workspace. */
public record LoadCommand() implements Command {

    @Override
    public String verb() {
        return "load";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    /** Replaying a log must not depend on a workfile that has changed since. */
    @Override
    public boolean isReplayed() {
        return false;
    }

    @Override
    public Outcome run(Call call) {

        Path file = SaveCommand.workfile(call);
        if (!Files.exists(file) && Files.isRegularFile(call.file())) {
            throw UserError.of(
                    "command.not-a-workfile", String.valueOf(call.file().getFileName()));
        }
        Opening.askFirst(file, call);
        Workspace loaded = WorkfileReader.load(file, Opening.stem(file));
        call.environment().dataFiles().rememberFrom(loaded.log(), file.toAbsolutePath());
        List<Note> notes = loaded.unread().stream().map(Unread::note).toList();
        // A running program keeps its control variables, whose names start with ! or %.
        for (Map.Entry<String, Variable> variable : call.workspace().variables().entrySet()) {
            loaded = Names.isUsable(variable.getKey()) ? loaded : loaded.with(variable.getKey(), variable.getValue());
        }
        Outcome outcome = Outcome.of(loaded).safeIn(Optional.of(file));
        return notes.isEmpty()
                ? outcome
                : outcome.showing(DataReports.opened(String.valueOf(file.getFileName()), notes));
    }
}
