package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

/** What keeps a user's data and work through an export or a fault. */
class SafeguardsTest extends WindowTest {
    @Test
    void anExportAsksBeforeItReplacesTheDataFile() throws IOException {
        Path data = Files.copy(Run.data("grunfeld"), folder.resolve("mine.csv"));
        Path kept = folder.resolve("mine-original.csv");
        importFile(data);
        click("#window-describe");
        see("Descriptive statistics");

        fileToSave = Optional.of(data);
        click("#view-export", "#export-csv");
        see("Your data was read from “mine.csv”", "kept beside it as “mine-original.csv”");
        click("#window-cancel");
        await(
                "the end of the export",
                () -> !shell.context().session().work().running().get());
        assertThat(data).hasSameBinaryContentAs(Run.data("grunfeld"));
        assertThat(kept).doesNotExist();
        assertThat(log()).noneMatch(line -> line.contains("export"));

        click("#view-export", "#export-csv", "#window-replace");
        see("Exported to " + data);
        assertThat(Files.readString(data)).contains("Skewness");
        assertThat(kept).hasSameBinaryContentAs(Run.data("grunfeld"));
    }

    @Test
    void exportingTheTabThatLoadOpenedKeepsUnsavedWork() throws IOException {
        fileToOpen = workfileWithAnUnknownEstimator();
        click("#start-open");
        see("The equation eq01 could not be read");
        String opened = tabs().get(1);
        enter("genr rate = inv / capital");
        seeLogged("genr rate = inv / capital");

        selectTab(opened);
        fileToSave = Optional.of(folder.resolve("note.txt"));
        assertThat(Files.readString(export("txt", "note"))).contains("eq01", "left out");
        assertThat(onScreen(this::texts)).contains("rate", "left out");
        assertThat(log()).contains("genr rate = inv / capital");
        click("#window-file", "#window-quit-item");
        see("“work” has changes that are not saved");
    }

    private Path workfileWithAnUnknownEstimator() throws IOException {
        Path file = folder.resolve("work.pool");
        assertThat(Run.on("grunfeld", "ls inv c value", "save \"" + file + "\"").status())
                .isZero();
        try (FileSystem archive = FileSystems.newFileSystem(file)) {
            Path manifest = archive.getPath("manifest.json");
            Files.writeString(manifest, Files.readString(manifest).replace("ls inv c value", "unheard inv c value"));
        }
        return file;
    }

    @Test
    void helpShowsTheFaultsThatWereLoggedNewestFirst() {
        String home = System.setProperty("user.home", folder.toString());
        try {
            click("#window-help", "#window-fault-log-item");
            see("has recorded no fault");
            click("#window-ok");

            Path log = folder.resolve(".poolbench/faults.log");
            for (String fault : List.of("the earlier fault", "the later fault")) {
                robot.interact(() -> shell.context().fail(new IllegalStateException(fault)));
                see(log.toString());
                click("#window-ok");
            }

            click("#window-help", "#window-fault-log-item");
            String shown = textOf("#fault-log");
            assertThat(shown).containsSubsequence("the later fault", "SafeguardsTest", "the earlier fault");
            see("Nothing is sent anywhere; the log is " + log);
            click("#view-copy");
            assertThat(onScreen(() -> Clipboard.getSystemClipboard().getString()))
                    .isEqualTo(shown);
        } finally {
            System.setProperty("user.home", home);
        }
    }
}
