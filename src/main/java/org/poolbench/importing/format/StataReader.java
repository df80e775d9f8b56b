package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.stata.StataData;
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
        Function<FieldText, Source> reading = text -> StataData.read(bytes, text, progress);
        Optional<Charset> asked = options.get(ImportOptions.ENCODING);
        // From format 118 on, text is UTF-8, but Stata leaves the text of an older file as it was when it saves it
        // again.
        boolean unicode = bytes.accept("<stata_dta><header><release>") && !bytes.accept("117");
        return asked.isPresent() && !unicode
                ? reading.apply(FieldText.strictly(asked.get()))
                : FieldText.detecting(asked, reading);
    }
}
