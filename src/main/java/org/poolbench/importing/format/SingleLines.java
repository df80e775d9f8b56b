package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Splits UTF-8 text in which each record keeps to one line, as in nearly every large file, much faster than the
 * general reader. It gives up at anything else, such as a line break inside quotes or a stray quote. Numbers are read from the bytes,
 * and only the other fields are decoded.
 */
final class SingleLines {
    private static final int BUFFER = 1 << 18;
    private static final int IRREGULAR = -1;

    private final char separator;
    private final TextRows rows;
    private final byte[] text = new byte[BUFFER + 1];
    private final char[] field = new char[BUFFER];
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private long line;

    SingleLines(char separator, TextRows rows) {
        this.separator = separator;
        this.rows = rows;
    }

    /** Whether the text was regular to its end. If not, the rows are of no use. */
    boolean read(ByteRange source) throws IOException {
        int filled = 0;
        for (boolean more = true; more; ) {
            ByteBuffer free = ByteBuffer.wrap(text, filled, BUFFER - filled);
            more = source.readInto(free);
            filled = free.position();
            if (!more && filled > 0 && text[filled - 1] != '\n') {
                text[filled++] = '\n';
            }
            int whole = filled;
            while (whole > 0 && text[whole - 1] != '\n') {
                whole--;
            }
            if ((whole == 0 && filled > BUFFER / 2) || !records(whole)) {
                return false;
            }
            filled -= whole;
            System.arraycopy(text, whole, text, 0, filled);
        }
        return true;
    }

    private boolean records(int end) throws CharacterCodingException {
        int at = 0;
        while (at < end && at != IRREGULAR) {
            at = record(at);
        }
        return at != IRREGULAR;
    }

    /** Returns the start of the next line. */
    private int record(int from) throws CharacterCodingException {
        rows.begin(++line);
        int end = from - 1;
        do {
            int start = end + 1;
            end = rows.addIfNumber(text, start, separator);
            end = end >= 0 ? end : text[start] == '"' ? quoted(start + 1) : bare(start);
        } while (end != IRREGULAR && text[end] == separator);
        rows.end();
        int feed = end != IRREGULAR && text[end] == '\r' ? end + 1 : end;
        return feed != IRREGULAR && text[feed] == '\n' ? feed + 1 : IRREGULAR;
    }

    private int bare(int from) throws CharacterCodingException {
        int end = from;
        while (text[end] != separator && text[end] != '\n' && text[end] != '\r' && text[end] != '"') {
            end++;
        }
        add(from, end);
        return end;
    }

    /** A doubled quote stands for one, and the field is closed up over the other. */
    private int quoted(int from) throws CharacterCodingException {
        int kept = from;
        for (int at = from; text[at] != '\n' && text[at] != '\r'; at++) {
            if (text[at] == '"' && text[++at] != '"') {
                add(from, kept);
                return at;
            }
            text[kept++] = text[at];
        }
        return IRREGULAR;
    }

    private void add(int from, int to) throws CharacterCodingException {
        int length = 0;
        while (from + length < to && text[from + length] >= 0) {
            field[length] = (char) text[from + length];
            length++;
        }
        if (from + length < to) {
            CharBuffer decoded = CharBuffer.wrap(field);
            CoderResult result = decoder.reset().decode(ByteBuffer.wrap(text, from, to - from), decoded, true);
            if (result.isError()) {
                result.throwException();
            }
            length = decoded.position();
        }
        rows.add(field, 0, length);
    }
}
