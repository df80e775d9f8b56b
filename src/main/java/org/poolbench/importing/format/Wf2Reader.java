package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.poolbench.importing.eviews.Wf2File;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises the JSON workfiles of EViews 12 and later, once they are unpacked. */
final class Wf2Reader implements FormatReader {
    private static final Pattern OWN_KEY = Pattern.compile("\"_(pages|objects|name|type|basetype)\"\\s*:");

    @Override
    public boolean recognises(String head) {
        String text = Formats.opening(head);
        return text.startsWith("{") && OWN_KEY.matcher(text).find();
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return Wf2File.read(file, progress);
    }
}
