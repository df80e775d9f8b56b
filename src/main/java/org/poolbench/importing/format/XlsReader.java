package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.excel.XlsWorkbook;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises xls workbooks, without loading POI. */
final class XlsReader implements FormatReader {
    @Override
    public boolean recognises(String head) {
        return head.startsWith("\u00D0\u00CF\u0011\u00E0");
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return XlsWorkbook.read(file, options.get(ImportOptions.ENCODING), progress);
    }
}
