package org.poolbench.workfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReplacingFilesTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("private.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        SafeFiles.write(file, out -> out.write('n'));
        assertThat(file).hasContent("n");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        SafeFiles.patiently(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("held");
            }
        });
        assertThat(tries).hasValue(3);
    }

    @Test
    void aFullDiskIsNotTriedAgain() {
        AtomicInteger tries = new AtomicInteger();
        assertThatThrownBy(() -> SafeFiles.patiently(() -> {
                    tries.incrementAndGet();
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(tries).hasValue(1);
    }
}
