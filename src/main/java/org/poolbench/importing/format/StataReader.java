package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises Stata's dta files. */
final class StataReader implements FormatReader {
    @Override
    public boolean recognises(String head) {
        boolean untagged = head.length() > 4
                && head.charAt(0) >= 102
                && head.charAt(0) <= 115
                && (head.charAt(1) == 1 || head.charAt(1) == 2)
                && head.charAt(2) == 1;
        return untagged || head.startsWith("<stata_dta>");
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        Bytes bytes = Bytes.of(file);
        return Source.of(List.of(new StataData(bytes, new StataHeader(bytes)).read(progress)));
    }
}
