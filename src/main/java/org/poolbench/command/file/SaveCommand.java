package org.poolbench.command.file;

import java.nio.file.Path;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.workfile.format.WorkfileReader;
import org.poolbench.workfile.format.WorkfileWriter;

/** Saves the workspace as a workfile. */
public record SaveCommand() implements Command {

    @Override
    public String verb() {
        return "save";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    /** Replaying a log must not overwrite a workfile. */
    @Override
    public boolean isReplayed() {
        return false;
    }

    @Override
    public Outcome run(Call call) {

        Path file = workfile(call);
        WorkfileWriter.save(call.workspace(), file);
        call.environment().overseer().saved(file, call.workspace());
        return Outcome.of(call.workspace().named(Opening.stem(file))).safeIn(Optional.of(file));
    }

    /** Another extension is kept and followed by ours, so that saving never overwrites a data file. */
    static Path workfile(Call call) {
        Path file = call.file();
        return WorkfileReader.isWorkfile(file) ? file : Path.of(file + ".pool");
    }
}
