package org.poolbench.command.file;

import java.nio.file.Files;
import java.nio.file.Path;
import org.poolbench.command.Call;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.format.WorkfileReader;

/** What importing and loading have in common. */
public final class Opening {
    private Opening() {}

    /** Loads a workfile, and imports anything else. */
    public static Statement of(Path file) {
        return WorkfileReader.isWorkfile(file) ? new LoadCommand().withFile(file) : new ImportCommand().withFile(file);
    }

    /** Asks before the file is read, since the answer may be to save over that very file. A mistyped name needs no question. */
    static void askFirst(Path file, Call call) {
        if (Files.exists(file)) {
            call.environment().overseer().beforeReplacingWork(call.workspace());
        }
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
