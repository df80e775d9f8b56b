package org.poolbench.command.clean;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.poolbench.CommandRunner;

/** Small panels typed out in a test, and their rows as text. */
final class TypedPanels {
    private TypedPanels() {}

    /** Spaces separate the rows. */
    static CommandRunner imported(Path folder, String rows) throws IOException {
        Files.writeString(folder.resolve("data.csv"), rows.strip().replaceAll("\\s+", "\n"));
        return new CommandRunner(folder).run("import(unit=A, period=B, layout=stacked) \"data.csv\"");
    }

    static String shown(CommandRunner runner, String series) {
        return String.join(" ", runner.table("sheet " + series)).replace('|', ',');
    }
}
