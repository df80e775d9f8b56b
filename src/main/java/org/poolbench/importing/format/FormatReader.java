package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Decodes the files of one format into grids. */
interface FormatReader {
    /** @param head the first bytes of the file, one character for each */
    boolean recognises(String head);

    Source read(Path file, Options options, Progress progress) throws IOException;
}
