package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.poolbench.importing.decode.Encodings;
import org.poolbench.message.UserError;

/** Reads a small text file in whatever encoding it has. */
public final class TextFiles {
    private TextFiles() {}

    public static String read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            Optional<String> text = Encodings.decoded(
                    bytes, Encodings.evident(Formats.head(file)).orElse(StandardCharsets.UTF_8));
            return (text.isPresent() ? text.get() : new String(bytes, Encodings.legacy(file)))
                    .replaceFirst("^\uFEFF", "");
        } catch (IOException e) {
            throw UserError.of("import.cannot-open", String.valueOf(file.getFileName()));
        }
    }
}
