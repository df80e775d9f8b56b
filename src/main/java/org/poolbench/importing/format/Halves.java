package org.poolbench.importing.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.LongConsumer;
import org.poolbench.importing.Separator;
import org.poolbench.importing.decode.Encodings;
import org.poolbench.importing.decode.WatchedStream;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;

/** Reads a large UTF-8 file on two processors, cutting it at the end of a line near its middle. */
final class Halves {
    private static final long SMALLEST = 1 << 20;
    private static final int SEARCHED = 1 << 16;

    private Halves() {}

    /**
     * Gives nothing if the file is small, or if either half is irregular or has a fault, whose line only a reading from
     * the top can tell.
     */
    static Optional<Source> read(Path path, Separator separator, TextRows rows, Progress progress) throws IOException {
        long size = Files.size(path);
        if (size / 2 < SMALLEST) {
            return Optional.empty();
        }
        try (FileChannel file = FileChannel.open(path)) {
            String middle = bytesAt(file, size / 2);
            if (middle.indexOf('\n') < 0) {
                return Optional.empty();
            }
            long start = Formats.head(path).startsWith(Encodings.UTF_8_MARK) ? Encodings.UTF_8_MARK.length() : 0;
            long cut = size / 2 + middle.indexOf('\n') + 1;
            double linesPerByte = (middle.split("\n", -1).length - 1.0) / middle.length();
            TextRows upper = rows.part(true, cut, linesPerByte);
            TextRows lower = rows.part(false, size - cut, linesPerByte);
            LongConsumer onBytes = WatchedStream.towards(size, progress);
            CompletableFuture<Boolean> other = CompletableFuture.supplyAsync(
                    () -> split(new ByteRange(file, cut, size, onBytes), separator, lower));
            boolean regular = split(new ByteRange(file, start, cut, onBytes), separator, upper) && other.join();
            return regular ? Optional.of(upper.joinedWith(lower, separator)) : Optional.empty();
        } catch (UserError | CompletionException fault) {
            Progress.checkCancelled();
            return Optional.empty();
        }
    }

    private static String bytesAt(FileChannel file, long position) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(SEARCHED);
        file.read(bytes, position);
        return new String(bytes.array(), 0, bytes.position(), StandardCharsets.ISO_8859_1);
    }

    private static boolean split(ByteRange text, Separator separator, TextRows rows) {
        try {
            return new SingleLines(separator.character(), rows).read(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
