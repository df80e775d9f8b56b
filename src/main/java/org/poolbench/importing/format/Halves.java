package org.poolbench.importing.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.input.BoundedInputStream;

/** A large UTF-8 file cut at the end of a line, so that two processors can read it. */
record Halves(Path file, long cut) {
    private static final long SMALLEST = 1 << 20;
    private static final int SEARCHED = 1 << 16;

    /** Cuts after a line that looks like a whole record. If it lies inside quotes, reading the first half fails. */
    static Optional<Halves> of(Path file) throws IOException {
        long middle = Files.size(file) / 2;
        if (middle < SMALLEST) {
            return Optional.empty();
        }
        String text;
        try (InputStream in = from(file, middle)) {
            text = new String(in.readNBytes(SEARCHED), StandardCharsets.ISO_8859_1);
        }
        int start = text.indexOf('\n') + 1;
        for (int end = text.indexOf('\n', start); end >= 0; end = text.indexOf('\n', start)) {
            String line = text.substring(start, end);
            start = end + 1;
            if (!line.isBlank() && line.chars().filter(c -> c == '"').count() % 2 == 0) {
                return Optional.of(new Halves(file, middle + start));
            }
        }
        return Optional.empty();
    }

    InputStream first() throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setMaxCount(cut)
                .get();
    }

    InputStream second() throws IOException {
        return from(file, cut);
    }

    private static InputStream from(Path file, long position) throws IOException {
        return Channels.newInputStream(FileChannel.open(file).position(position));
    }
}
