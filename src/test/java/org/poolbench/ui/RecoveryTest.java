package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/** A start after a crash that left an unsaved program behind. */
class RecoveryTest extends WindowTest {
    private Path copy;

    @Override
    void prepareHome(Path home) throws IOException {
        // This process has that number, but another start.
        copy = Files.writeString(
                Files.createDirectories(home.resolve("recovery"))
                        .resolve(ProcessHandle.current().pid() + "-1-programs.json"),
                "[{\"file\": \"\", \"text\": \"show 6 * 7 ' 投資\", \"saved\": \"\"}]");
    }

    @Test
    void theProgramIsOfferedUntilItIsRecoveredAndThenIsUnsaved() throws TimeoutException {
        see("did not close properly", "an unsaved program");
        click("#window-cancel");
        assertThat(copy).exists();

        restart();
        click("#window-recover");
        assertThat(textOf("#program-text")).isEqualTo("show 6 * 7 ' 投資");
        assertThat(tabs()).endsWith("untitled.prg*");
        assertThat(copy.getParent().toFile().listFiles())
                .as("the copy for a second crash")
                .singleElement()
                .isNotEqualTo(copy.toFile());

        click("#window-file", "#window-quit-item", "#window-discard");
        await("the end", () -> Window.getWindows().isEmpty());
        assertThat(copy.getParent()).isEmptyDirectory();
    }
}
