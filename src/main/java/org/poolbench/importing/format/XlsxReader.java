package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import org.poolbench.importing.excel.XlsxWorkbook;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises xlsx and xlsm workbooks. */
final class XlsxReader implements FormatReader {
    @Override
    public boolean recognises(String head) {
        return head.startsWith("PK\u0003\u0004");
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return XlsxWorkbook.read(file, progress);
    }
}
