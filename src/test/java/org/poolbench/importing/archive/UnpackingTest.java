package org.poolbench.importing.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackingTest {
    @TempDir
    Path folder;

    private Path zip(String name, byte[] content) throws IOException {
        Path file = folder.resolve("archive.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return file;
    }

    @Test
    void noNameLeadsOutOfTheFolderWhichIsThenRemoved() throws IOException {
        Path copy;
        try (Unpacking unpacking = new Unpacking(bytes -> {})) {
            unpacking.unpack(zip("../data.csv", new byte[5]), "archive.zip");
            copy = unpacking.members().get(0).copy();
            assertThat(copy).hasSize(5).hasFileName("0");
            assertThat(copy.getParent().getFileName().toString()).startsWith("poolbench-unpacked-");
        }
        assertThat(copy.getParent()).doesNotExist();
    }

    @Test
    void theBytesThatComeOutCountWhateverIsDeclared() throws IOException {
        byte[] workbook = Files.readAllBytes(zip("xl/workbook.xml", new byte[300_000]));
        int directory = new String(workbook, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 10);
        AtomicLong counted = new AtomicLong();
        try (Unpacking unpacking = new Unpacking(counted::set)) {
            unpacking.unpack(zip("book.xlsx", workbook), "archive.zip");
        }
        assertThat(counted).hasValue(workbook.length + 300_000L);
    }
}
