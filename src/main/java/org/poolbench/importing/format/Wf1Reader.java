package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.eviews.Wf1File;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises EViews' binary workfiles. */
final class Wf1Reader implements FormatReader {

    @Override
    public boolean recognises(String head) {
        return head.startsWith("New MicroTSP Workfile") || head.startsWith("EViews File V01");
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        Bytes bytes = Bytes.of(file);
        return FieldText.detecting(options.get(ImportOptions.ENCODING), text -> Wf1File.read(bytes, text, progress));
    }
}
