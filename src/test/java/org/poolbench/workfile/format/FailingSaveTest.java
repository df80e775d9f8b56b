package org.poolbench.workfile.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.message.UserError;
import org.poolbench.workfile.Owner;
import org.poolbench.workfile.SafeFiles;
import org.poolbench.workfile.Workspace;

class FailingSaveTest {
    @TempDir
    Path folder;

    private Path file;
    private byte[] old;
    private Workspace changed;

    @BeforeEach
    void saveOnce() throws IOException {
        changed = CommandRunner.on("grunfeld", folder)
                .run("save work", "genr extra = inv")
                .workspace();
        file = folder.resolve("work.pool");
        old = Files.readAllBytes(file);
    }

    private void assertOnlyTheOldFileIsThere() throws IOException {
        assertThat(file).hasBinaryContent(old);
        assertThat(Archives.namesIn(folder)).containsExactly("work.pool");
    }

    @Test
    void aFullDiskLeavesTheOldFile() throws IOException {
        assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("work.pool", "earlier file is unchanged");
        assertOnlyTheOldFileIsThere();
    }

    @Test
    void anInterruptedSaveLeavesTheOldFile() throws IOException {
        try {
            assertThatThrownBy(() -> SafeFiles.write(file, out -> {
                        WorkfileWriter.write(changed, out);
                        Thread.currentThread().interrupt();
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertOnlyTheOldFileIsThere();
    }

    /** A kill runs no cleanup, so the old file must not have been touched while the new one was being written. */
    @Test
    void theOldFileIsWholeUntilTheNewOneIs() throws IOException {
        SafeFiles.write(file, out -> {
            WorkfileWriter.write(changed, out);
            assertThat(file).hasBinaryContent(old);
        });

        assertThat(WorkfileReader.load(file, "work").panel().has("extra")).isTrue();
        assertThat(Archives.namesIn(folder)).containsExactly("work.pool");
    }

    @Test
    void aMissingFolderIsNamed() throws IOException {
        assertThat(new CommandRunner(folder, changed).refusal("save \"nowhere/work\""))
                .contains("nowhere", "folder does not exist");
        assertOnlyTheOldFileIsThere();
    }

    @Test
    void theNextSaveRemovesTheDraftsOfCrashesAndNoOthers() throws IOException {
        String running = ".poolbench-" + Owner.THIS_PROCESS + "1f.part";
        for (String name : List.of(
                running,
                ".poolbench-" + ProcessHandle.current().pid() + "-1-2e.part",
                ".poolbench-3d.part",
                ".poolbench-4c.part",
                "notes.part")) {
            Files.createFile(folder.resolve(name));
        }
        Files.setLastModifiedTime(folder.resolve(".poolbench-3d.part"), FileTime.fromMillis(0));
        Files.setLastModifiedTime(folder.resolve("notes.part"), FileTime.fromMillis(0));

        new CommandRunner(folder, changed).run("save work");

        assertThat(Archives.namesIn(folder))
                .containsExactlyInAnyOrder("work.pool", running, ".poolbench-4c.part", "notes.part");
    }
}
