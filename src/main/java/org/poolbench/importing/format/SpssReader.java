package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.spss.SpssFile;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises SPSS's sav and zsav files. */
final class SpssReader implements FormatReader {

    @Override
    public boolean recognises(String head) {
        return head.startsWith("$FL2") || head.startsWith("$FL3") || head.startsWith("ENCRYPTEDSAV", 36);
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return SpssFile.read(Bytes.of(file), options.get(ImportOptions.ENCODING), progress);
    }
}
