package org.poolbench.importing.archive;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What a zip file is, by the names in it. */
public enum ZipKind {
    /** A workbook, or another document of Microsoft Office. */
    OFFICE,
    OPEN_DOCUMENT,
    /** Files that were packed to be sent. */
    ARCHIVE;

    /** What the JDK cannot list is left to the reader of archives, which can tell a password from damage. */
    public static ZipKind of(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return of(zip.stream().map(ZipEntry::getName));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            return ARCHIVE;
        }
    }

    static ZipKind of(Stream<String> entries) {
        Set<String> names = entries.map(
                        name -> name.toLowerCase(Locale.ROOT).replace('\\', '/').replaceFirst("^(\\.?/)+", ""))
                .collect(Collectors.toSet());
        if (names.contains("_rels/.rels") || names.contains("xl/workbook.xml")) {
            return OFFICE;
        }
        return names.contains("meta-inf/manifest.xml") || (names.contains("content.xml") && names.contains("mimetype"))
                ? OPEN_DOCUMENT
                : ARCHIVE;
    }
}
