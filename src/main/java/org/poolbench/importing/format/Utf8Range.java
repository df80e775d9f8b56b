package org.poolbench.importing.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.LongConsumer;

/** The text in a range of a file's bytes, decoded in large pieces. */
final class Utf8Range {
    private final FileChannel file;
    private final long end;
    private final LongConsumer onBytes;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 17).flip();
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private long position;

    Utf8Range(FileChannel file, long from, long to, LongConsumer onBytes) {
        this.file = file;
        this.position = from;
        this.end = to;
        this.onBytes = onBytes;
    }

    /** Adds characters to the buffer, and says whether there may be more. */
    boolean readInto(CharBuffer text) throws IOException {
        bytes.compact();
        bytes.limit((int) Math.min(bytes.capacity(), bytes.position() + end - position));
        int count = file.read(bytes, position);
        if (count < 0) {
            throw new EOFException();
        }
        position += count;
        onBytes.accept(count);
        CoderResult result = decoder.decode(bytes.flip(), text, position == end);
        if (result.isError()) {
            result.throwException();
        }
        return position < end || bytes.hasRemaining();
    }
}
