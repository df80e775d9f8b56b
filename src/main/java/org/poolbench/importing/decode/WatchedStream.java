package org.poolbench.importing.decode;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.poolbench.message.Progress;

/** Reports how much of a stream has been read, which is also where reading can be cancelled. */
public final class WatchedStream extends FilterInputStream {
    private final LongConsumer onBytes;

    public WatchedStream(InputStream in, LongConsumer onBytes) {
        super(in);
        this.onBytes = onBytes;
    }

    /** Counts bytes towards a total, over any number of streams. */
    public static LongConsumer towards(long total, Progress progress) {
        AtomicLong done = new AtomicLong();
        return bytes -> progress.reached(Math.min(1, (double) done.addAndGet(bytes) / total));
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        onBytes.accept(Math.max(0, count));
        return count;
    }
}
