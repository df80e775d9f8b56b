package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.poolbench.importing.excel.XmlWorkbook;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises the workbooks that are one XML file: those of Excel 2003, and flat ods. */
final class XmlWorkbookReader implements FormatReader {
    private static final Pattern ROOT = Pattern.compile("<((\\w+:)?Workbook|office:document)[\\s>]");

    @Override
    public boolean recognises(String head) {
        String text = Formats.opening(head);
        return text.startsWith("<") && ROOT.matcher(text).find();
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return XmlWorkbook.read(file, progress);
    }
}
