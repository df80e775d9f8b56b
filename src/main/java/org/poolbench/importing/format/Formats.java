package org.poolbench.importing.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/** Hands a file to the reader of its format, and words what is wrong with it. Any other exception is a fault of ours. */
public final class Formats {
    private static final int HEAD_BYTES = 4096;
    private static final List<FormatReader> READERS =
            List.of(new XlsxReader(), new XlsReader(), new StataReader(), new EviewsReader(), new TextReader());

    private Formats() {}

    public static Source read(Path file, Options options, Progress progress) {
        String name = String.valueOf(file.getFileName());
        if (!Files.isRegularFile(file)) {
            throw UserError.of(Files.isDirectory(file) ? "import.is-folder" : "import.no-such-file", file.toString());
        }
        try {
            String head = head(file);
            Source source = READERS.stream()
                    .filter(reader -> reader.recognises(head))
                    .findFirst()
                    .orElseThrow(() -> UserError.of("import.unknown-format", name))
                    .read(file, options, progress);
            if (source.grids().stream().allMatch(sheet -> sheet.rows() == 0)) {
                throw UserError.of("import.empty", name);
            }
            return source;
        } catch (DamagedFile e) {
            // An interrupted read may fail in the same way.
            Progress.checkCancelled();
            throw UserError.of("import.damaged", name);
        } catch (IOException | UncheckedIOException e) {
            Progress.checkCancelled();
            throw UserError.of("import.cannot-open", name);
        }
    }

    static String head(Path file) throws IOException {
        if (Files.size(file) > Limits.FILE_BYTES) {
            throw UserError.of("import.file-too-large", Limits.FILE_BYTES >> 30);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
    }
}
