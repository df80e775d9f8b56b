package org.poolbench.importing.spss;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.InflaterInputStream;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.DamagedFile;

/** The values of a sav file, eight bytes at a time, with its compression undone. */
final class SpssSlots {
    static final double SYSTEM_MISSING = -Double.MAX_VALUE;

    private static final int PADDING = 0;
    private static final int END = 252;
    private static final int STORED = 253;
    private static final int SPACES = 254;
    private static final int MISSING = 255;

    private record Block(long position, long size, long packedSize) {}

    private final SpssDictionary dictionary;
    private final Bytes file;
    private final Deque<Block> blocks = new ArrayDeque<>();
    private Bytes data;
    private byte[] codes = new byte[0];
    private int nextCode;

    /** @param file standing after the dictionary */
    SpssSlots(Bytes file, SpssDictionary dictionary) {
        this.dictionary = dictionary;
        this.file = file;
        boolean zipped = dictionary.compression == SpssDictionary.Compression.ZLIB;
        this.data = zipped ? new Bytes(new byte[0]) : file;
        if (zipped) {
            listBlocks();
        }
    }

    private void listBlocks() {
        long unpacked = 0;
        for (long left = file.at(file.skip(8).signed(8)).skip(20).unsigned(4); left > 0; left--) {
            blocks.add(new Block(file.skip(8).signed(8), file.unsigned(4), file.unsigned(4)));
            unpacked += blocks.getLast().size();
            Limits.checkUnpacked(unpacked + 1);
        }
    }

    /** The bytes to read from, which go on in the next block when one is used up. */
    private Bytes data() {
        while (data.remaining() == 0 && !blocks.isEmpty()) {
            Block block = blocks.remove();
            try (InputStream in = new InflaterInputStream(
                    new ByteArrayInputStream(file.at(block.position()).take(block.packedSize())))) {
                data = new Bytes(in.readNBytes((int) block.size()));
                DamagedFile.unless(data.remaining() == block.size() && in.read() < 0, "A block has its size");
            } catch (IOException e) {
                throw new DamagedFile(e);
            }
            data.order(dictionary.order);
        }
        return data;
    }

    boolean hasMore() {
        return peek() != END;
    }

    /** Eight codes at a time precede the values that they could not stand for. */
    private int peek() {
        if (dictionary.compression == SpssDictionary.Compression.NONE) {
            return data.remaining() > 0 ? STORED : END;
        }
        while (nextCode == codes.length || codes[nextCode] == PADDING) {
            if (nextCode < codes.length) {
                nextCode++;
            } else if (data().remaining() == 0) {
                return END;
            } else {
                codes = data.take(8);
                nextCode = 0;
            }
        }
        return codes[nextCode] & 0xFF;
    }

    private int code() {
        int code = peek();
        DamagedFile.unless(code != END, "A case is whole");
        nextCode++;
        return code;
    }

    double number() {
        int code = code();
        return switch (code) {
            case STORED -> data().float64();
            case MISSING, SPACES -> SYSTEM_MISSING;
            default -> code - dictionary.bias;
        };
    }

    byte[] text() {
        return code() == STORED ? data().take(8) : "        ".getBytes(StandardCharsets.US_ASCII);
    }
}
