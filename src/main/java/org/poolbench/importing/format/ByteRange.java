package org.poolbench.importing.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.function.LongConsumer;

/** A range of a file's bytes, which one thread can read while another reads the next. */
final class ByteRange {
    private final FileChannel file;
    private final long end;
    private final LongConsumer onBytes;
    private long position;

    ByteRange(FileChannel file, long from, long to, LongConsumer onBytes) {
        this.file = file;
        this.position = from;
        this.end = to;
        this.onBytes = onBytes;
    }

    /** Adds bytes to the buffer, and says whether there are more. */
    boolean readInto(ByteBuffer bytes) throws IOException {
        bytes.limit((int) Math.min(bytes.limit(), bytes.position() + end - position));
        int count = file.read(bytes, position);
        if (count < 0) {
            throw new EOFException();
        }
        position += count;
        onBytes.accept(count);
        return position < end;
    }
}
