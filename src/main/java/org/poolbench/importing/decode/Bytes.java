package org.poolbench.importing.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.poolbench.message.UserError;

/** Binary data read at any position. A position or a length that leads outside it means that the file is damaged. */
public final class Bytes {
    private final ByteBuffer buffer;

    public Bytes(byte[] content) {
        this.buffer = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    public static Bytes of(Path file) throws IOException {
        if (Files.size(file) > Integer.MAX_VALUE - 8) {
            throw UserError.of("import.file-too-large", 2);
        }
        return new Bytes(Files.readAllBytes(file));
    }

    public void order(ByteOrder order) {
        buffer.order(order);
    }

    public int position() {
        return buffer.position();
    }

    public int remaining() {
        return buffer.remaining();
    }

    public Bytes at(long position) {
        DamagedFile.unless(position >= 0 && position <= buffer.limit(), "A position lies inside the file");
        buffer.position((int) position);
        return this;
    }

    public Bytes skip(long count) {
        return at((long) buffer.position() + available(count));
    }

    /** The count itself, if that many bytes are left. */
    public int available(long count) {
        DamagedFile.unless(count >= 0 && count <= buffer.remaining(), "A field ends inside the file");
        return (int) count;
    }

    /** @param width 1, 2, 4 or 8 bytes */
    public long signed(int width) {
        return switch (available(width)) {
            case 1 -> buffer.get();
            case 2 -> buffer.getShort();
            case 4 -> buffer.getInt();
            default -> buffer.getLong();
        };
    }

    public long unsigned(int width) {
        return signed(width) & (-1L >>> (Long.SIZE - Byte.SIZE * width));
    }

    public float float32() {
        return Float.intBitsToFloat((int) signed(4));
    }

    public double float64() {
        return Double.longBitsToDouble(signed(8));
    }

    public byte[] take(long count) {
        byte[] taken = new byte[available(count)];
        buffer.get(taken);
        return taken;
    }

    /** A field of fixed width, up to its first zero byte. */
    public byte[] field(long width) {
        int start = buffer.position();
        skip(width);
        int end = start;
        while (end < buffer.position() && buffer.get(end) != 0) {
            end++;
        }
        return Arrays.copyOfRange(buffer.array(), start, end);
    }

    /** A field that the format itself words. */
    public String ascii(long width) {
        return new String(field(width), StandardCharsets.ISO_8859_1);
    }

    /** Steps over the tag if it comes next. */
    public boolean accept(String tag) {
        int start = buffer.position();
        boolean found =
                buffer.remaining() >= tag.length() && ascii(tag.length()).equals(tag);
        buffer.position(found ? buffer.position() : start);
        return found;
    }

    public Bytes expect(String tag) {
        DamagedFile.unless(accept(tag), tag);
        return this;
    }
}
