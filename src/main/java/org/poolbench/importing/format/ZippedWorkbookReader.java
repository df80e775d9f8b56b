package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import org.poolbench.importing.archive.ZipKind;
import org.poolbench.importing.excel.OdsWorkbook;
import org.poolbench.importing.excel.XlsxWorkbook;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises xlsx, xlsm and ods workbooks. */
final class ZippedWorkbookReader implements FormatReader {
    static final String ZIP = "PK\u0003\u0004";

    @Override
    public boolean recognises(String head) {
        return head.startsWith(ZIP);
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return ZipKind.of(file) == ZipKind.OPEN_DOCUMENT
                ? OdsWorkbook.read(file, progress)
                : XlsxWorkbook.read(file, progress);
    }
}
