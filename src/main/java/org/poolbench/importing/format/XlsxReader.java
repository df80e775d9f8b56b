package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.poolbench.importing.Limits;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/** Recognises xlsx and xlsm workbooks, and checks their size before anything is unpacked. */
final class XlsxReader implements FormatReader {
    @Override
    public boolean recognises(String head) {
        return head.startsWith("PK\u0003\u0004");
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        long unpacked;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.stream()
                    .noneMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith("workbook.xml"))) {
                throw UserError.of("import.unknown-format", String.valueOf(file.getFileName()));
            }
            unpacked = zip.stream().mapToLong(ZipEntry::getSize).sum();
        }
        if (unpacked > Limits.UNPACKED_BYTES || unpacked < 0) {
            throw UserError.of("import.unpacks-too-large", Limits.UNPACKED_BYTES >> 30);
        }
        return new XlsxWorkbook(WatchedStream.towards(unpacked, progress)).read(file);
    }
}
