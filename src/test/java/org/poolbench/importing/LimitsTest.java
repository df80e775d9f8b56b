package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.Run;
import org.poolbench.SmallHeap;

/** Input past each limit is refused for that reason, before it can fill 256 MB. */
class LimitsTest {
    @TempDir
    Path folder;

    private static String refusal(Path file) throws IOException, InterruptedException {
        return SmallHeap.run(256, "run", "--data", file.toString()).refusal();
    }

    private Path repeating(String text, long times) throws IOException {
        Path file = folder.resolve("big");
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (long i = 0; i < times; i++) {
                out.write(bytes);
            }
        }
        return file;
    }

    @Test
    void fileSize() throws Exception {
        Path file = folder.resolve("sparse");
        try (SeekableByteChannel channel = Files.newByteChannel(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            channel.position(Limits.FILE_BYTES).write(ByteBuffer.allocate(1));
        }
        assertThat(refusal(file)).contains("larger than 4 GB");
    }

    @Test
    void cells() throws Exception {
        assertThat(refusal(repeating(("1,".repeat(99) + "1\n").repeat(1000), Limits.CELLS / 100_000 + 1)))
                .contains("more than 200,000,000 cells");
    }

    @Test
    void columns() throws Exception {
        assertThat(refusal(repeating("1,".repeat(Limits.COLUMNS + 1) + "\n", 3)))
                .contains("more than 100,000 columns");
    }

    @Test
    void lengthOfACell() throws Exception {
        assertThat(refusal(repeating("x".repeat(Limits.CELL_CHARACTERS), 150)))
                .contains("longer than 1,048,576 characters");
    }

    @Test
    void unpackedSize() throws Exception {
        byte[] workbook = Files.readAllBytes(Run.REFERENCE.resolve("layouts/stacked.xlsx"));
        int directory = new String(workbook, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, (int)
                (Limits.UNPACKED_BYTES + 1));
        assertThat(refusal(Files.write(folder.resolve("bomb.xlsx"), workbook))).contains("unpacks to more than 2 GB");
    }

    @Test
    void runningOutOfMemoryIsAMessage() throws Exception {
        assertThat(SmallHeap.run(
                                32,
                                "run",
                                "--data",
                                repeating(("1,".repeat(99) + "1\n").repeat(1000), 100)
                                        .toString())
                        .refusal())
                .contains("MB of memory", "-Xmx");
    }
}
