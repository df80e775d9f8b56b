package org.poolbench.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.poolbench.message.UserError;

/** A file of commands, one a line. */
public record Program(List<String> lines) {
    public static Program read(Path file) {
        try {
            return new Program(Files.readAllLines(file));
        } catch (IOException e) {
            throw UserError.of("import.cannot-open", file.toString());
        }
    }

    public void run(Interpreter interpreter) {
        lines.stream()
                .filter(line -> !line.isBlank() && !line.strip().startsWith("'"))
                .forEach(interpreter::run);
    }
}
