package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.decode.Encodings;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.web.HtmlPage;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises web pages, which many databases send in place of a workbook. */
final class HtmlReader implements FormatReader {
    private static final Pattern TAG =
            Pattern.compile("<(!doctype html|html|head|body|meta|style|div|table)[\\s>]", Pattern.CASE_INSENSITIVE);

    @Override
    public boolean recognises(String head) {
        String text = Formats.opening(head);
        return text.startsWith("<") && TAG.matcher(text).find();
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        String head = Formats.head(file);
        return HtmlPage.read(file, options.get(ImportOptions.ENCODING).or(() -> Encodings.evident(head)), progress);
    }
}
