package org.poolbench.importing.decode;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.text.Normalizer;

/** Joins letters with the marks that follow them, as text is read. */
public final class ComposingReader extends Reader {
    private static final int CHUNK = 8192;

    private final Reader in;
    private Reader ready = Reader.nullReader();
    private String held = "";

    public ComposingReader(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = ready.read(buffer, offset, length);
        while (count < 0 && refill()) {
            count = ready.read(buffer, offset, length);
        }
        return count;
    }

    /** The last character waits, since its mark may start the next chunk. */
    private boolean refill() throws IOException {
        char[] chunk = new char[CHUNK];
        int count = in.read(chunk);
        String text = Normalizer.normalize(held + new String(chunk, 0, Math.max(0, count)), Normalizer.Form.NFC);
        int end = count < 0 ? text.length() : text.length() - 1;
        ready = new StringReader(text.substring(0, end));
        held = text.substring(end);
        return !text.isEmpty();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
