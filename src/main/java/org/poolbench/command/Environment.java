package org.poolbench.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;

/**
 * What commands know of the world outside the workspace.
 *
 * @param folder where a relative file name starts
 * @param translator the language of exported files
 */
public record Environment(
        Path folder, Translator translator, Progress progress, DataFiles dataFiles, Overseer overseer) {
    /** For a run that nobody attends. */
    public Environment(Path folder, Translator translator, Progress progress) {
        this(folder, translator, progress, new DataFiles(), Overseer.NOBODY);
    }

    Environment in(Path otherFolder) {
        return new Environment(otherFolder, translator, progress, dataFiles, overseer);
    }

    Environment speaking(Translator other) {
        return new Environment(folder, other, progress, dataFiles, overseer);
    }

    public Path resolve(String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw UserError.of("command.bad-file-name", name);
        }
    }
}
