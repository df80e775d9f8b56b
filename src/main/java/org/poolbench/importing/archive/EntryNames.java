package org.poolbench.importing.archive;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.poolbench.importing.decode.Encodings;

/** The names in a zip. Unless it says that they are Unicode, they are in the code page of the system that packed it. */
final class EntryNames {
    private EntryNames() {}

    /** @param entries listed with one character for each byte of an undeclared name */
    static Function<ZipArchiveEntry, String> of(List<ZipArchiveEntry> entries) {
        byte[] sample = entries.stream()
                .filter(EntryNames::isUndeclared)
                .map(entry -> entry.getName().replaceFirst("\\.\\p{Alnum}+$", ""))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.ISO_8859_1);
        Charset charset = Encodings.ofFileNames(sample);
        return entry ->
                (isUndeclared(entry) ? new String(entry.getRawName(), charset) : entry.getName()).replace('\\', '/');
    }

    private static boolean isUndeclared(ZipArchiveEntry entry) {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME;
    }
}
