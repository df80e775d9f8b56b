package org.poolbench.render.dataset;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A section of a dta file as it is put together, least significant byte first. */
final class DtaBytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @CanIgnoreReturnValue
    DtaBytes text(String text) {
        return add(utf8(text));
    }

    /** Padded with zeros. */
    @CanIgnoreReturnValue
    DtaBytes field(String text, int width) {
        return add(Arrays.copyOf(utf8(text), width));
    }

    @CanIgnoreReturnValue
    DtaBytes whole(long value, int width) {
        for (int i = 0; i < width; i++) {
            bytes.write((int) (value >> (Byte.SIZE * i)));
        }
        return this;
    }

    @CanIgnoreReturnValue
    DtaBytes add(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    int size() {
        return bytes.size();
    }

    byte[] toArray() {
        return bytes.toByteArray();
    }
}
