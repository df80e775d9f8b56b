package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.poolbench.importing.eviews.Wf2File;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Recognises JSON, which may be a workfile of EViews 12 or later once it is unpacked. */
final class Wf2Reader implements FormatReader {
    private static final Pattern OBJECT = Pattern.compile("\\{\\s*\"");

    @Override
    public boolean recognises(String head) {
        return OBJECT.matcher(Formats.opening(head)).lookingAt();
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return Wf2File.read(file, progress);
    }
}
