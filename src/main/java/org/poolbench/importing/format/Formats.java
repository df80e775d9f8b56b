package org.poolbench.importing.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.poolbench.importing.Limits;
import org.poolbench.importing.archive.Archive;
import org.poolbench.importing.archive.ZipKind;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.Encodings;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/** Hands a file to the reader of its format, and words what is wrong with it. Any other exception is a fault of ours. */
public final class Formats {
    /** What a file chooser offers. The content decides the format, whatever the extension. */
    public static final List<String> EXTENSIONS = List.of(
            "xlsx", "xlsm", "xls", "ods", "fods", "csv", "tsv", "txt", "dat", "dta", "sav", "zsav", "wf1", "wf2",
            "html", "htm", "xml", "zip", "gz");

    private static final int HEAD_BYTES = 4096;
    private static final List<FormatReader> READERS = List.of(
            new ZippedWorkbookReader(),
            new XlsReader(),
            new StataReader(),
            new SpssReader(),
            new Wf1Reader(),
            new Wf2Reader(),
            new XmlWorkbookReader(),
            new HtmlReader(),
            new TextReader());

    private Formats() {}

    public static Source read(Path file, Options options, Progress progress) {
        String name = String.valueOf(file.getFileName());
        if (!Files.isRegularFile(file)) {
            throw UserError.of(Files.isDirectory(file) ? "import.is-folder" : "import.no-such-file", file.toString());
        }
        Source source = worded(
                        name,
                        () -> isArchive(file)
                                ? Archive.read(
                                        file,
                                        name,
                                        (copy, own, part) -> worded(own, () -> decode(copy, options, part)),
                                        progress)
                                : decode(file, options, progress))
                .orElseThrow(() -> UserError.of("import.unknown-format", name));
        if (source.grids().stream().allMatch(sheet -> sheet.rows() == 0)) {
            throw UserError.of("import.empty", name);
        }
        return source;
    }

    private static boolean isArchive(Path file) throws IOException {
        String head = head(file);
        return head.startsWith("\u001F\u008B")
                || head.startsWith("PK\u0005\u0006")
                || (head.startsWith(ZippedWorkbookReader.ZIP) && ZipKind.of(file) == ZipKind.ARCHIVE);
    }

    private static Source decode(Path file, Options options, Progress progress) throws IOException {
        String head = head(file);
        return READERS.stream()
                .filter(reader -> reader.recognises(head))
                .findFirst()
                .orElseThrow(() -> new RefusedFile(RefusedFile.Reason.UNKNOWN_FORMAT))
                .read(file, options, progress);
    }

    @FunctionalInterface
    private interface Reading {
        Source run() throws IOException;
    }

    /** Empty for a file in no known format, which an archive may well hold. */
    private static Optional<Source> worded(String name, Reading reading) {
        try {
            return Optional.of(reading.run());
        } catch (RefusedFile e) {
            return switch (e.reason()) {
                case UNKNOWN_FORMAT -> Optional.empty();
                case PASSWORD -> throw UserError.of("import.password", name);
            };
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

    /** The head of a text file without its byte-order mark and leading space, with ASCII as itself even in UTF-16. */
    static String opening(String head) {
        return Encodings.evident(head)
                .map(charset -> new String(head.getBytes(StandardCharsets.ISO_8859_1), charset))
                .orElse(head)
                .replaceFirst("^(" + Encodings.UTF_8_MARK + ")?\\s*", "");
    }
}
