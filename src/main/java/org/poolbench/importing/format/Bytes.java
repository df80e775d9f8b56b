package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.poolbench.message.UserError;

/** A binary file read at any position. Every length is checked against what is left before anything is allocated. */
final class Bytes {
    final ByteBuffer buffer;

    private Bytes(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    static Bytes of(Path file) throws IOException {
        if (Files.size(file) > Integer.MAX_VALUE - 8) {
            throw UserError.of("import.file-too-large", 2);
        }
        return new Bytes(ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN));
    }

    Bytes at(long position) {
        buffer.position(Math.toIntExact(position));
        return this;
    }

    Bytes skip(long count) {
        return at((long) buffer.position() + available(count));
    }

    /** The count itself, if that many bytes are left. */
    int available(long count) {
        if (count < 0 || count > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        return (int) count;
    }

    long unsigned(int width) {
        return switch (width) {
            case 1 -> Byte.toUnsignedInt(buffer.get());
            case 2 -> Short.toUnsignedInt(buffer.getShort());
            case 4 -> Integer.toUnsignedLong(buffer.getInt());
            default -> buffer.getLong();
        };
    }

    /** Text in a field of fixed width, up to its first zero byte: UTF-8 if it is valid, and otherwise Western. */
    String text(long width) {
        int start = buffer.position();
        skip(width);
        int end = start;
        while (end < buffer.position() && buffer.get(end) != 0) {
            end++;
        }
        byte[] bytes = new byte[end - start];
        buffer.get(start, bytes);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    /** Steps over the tag if it comes next. */
    boolean accept(String tag) {
        int start = buffer.position();
        boolean found = buffer.remaining() >= tag.length() && text(tag.length()).equals(tag);
        buffer.position(found ? buffer.position() : start);
        return found;
    }

    Bytes expect(String tag) {
        if (!accept(tag)) {
            throw new IllegalArgumentException("Expected " + tag);
        }
        return this;
    }
}
