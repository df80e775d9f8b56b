package org.poolbench.importing.combine;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.Run;

/** Small files, written with a slash between their lines, and the panel that commands make of them. */
abstract class FilesInAFolder {
    @TempDir
    Path folder;

    void write(String name, String lines) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            Files.writeString(file, lines.replace(" / ", "\n") + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends with the data sheet. */
    Run run(String... commands) {
        return Run.in(
                folder,
                Stream.concat(Arrays.stream(commands), Stream.of("sheet")).toArray(String[]::new));
    }

    /** The series after the last import. */
    static List<String> series(Run run) {
        return run.outputs().get(run.outputs().size() - 2).getAsJsonArray("names").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
