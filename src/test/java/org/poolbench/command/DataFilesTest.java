package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;

class DataFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copyData() throws IOException {
        Files.copy(Run.data("grunfeld"), folder.resolve("mine.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"describe\nexport \"mine.csv\"", "report \"./mine.csv\""})
    void aReplacedDataFileIsKeptAndNamed(String commands) {
        Run run = Run.in(folder, "import \"mine.csv\"", commands);

        assertThat(run.notes("text")).anyMatch(note -> note.contains("“mine-original.csv”"));
        assertThat(folder.resolve("mine-original.csv")).hasSameBinaryContentAs(Run.data("grunfeld"));
        assertThat(folder.resolve("mine.csv")).content().contains("Median");
    }

    @Test
    void theRemarkIsNotWhatTheNextExportWritesAndOtherFilesAreJustReplaced() {
        Run.in(
                        folder,
                        "import \"mine.csv\"",
                        "describe",
                        "export \"mine.csv\"",
                        "export \"mine.csv\"",
                        "export \"b.csv\"",
                        "export \"b.csv\"")
                .outputs();

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mine.csv", "mine-original.csv", "b.csv");
        assertThat(folder.resolve("b.csv")).content().contains("Median");
    }

    @Test
    void anEarlierOriginalIsNeverReplaced() throws IOException {
        Files.writeString(folder.resolve("mine-original.csv"), "earlier");

        Run.in(folder, "import \"mine.csv\"", "sheet", "export \"mine.csv\"").outputs();

        assertThat(folder.resolve("mine-original.csv")).hasContent("earlier");
        assertThat(folder.resolve("mine-original_2.csv")).hasSameBinaryContentAs(Run.data("grunfeld"));
    }

    @Test
    void aWorkfileThatHasMovedStillKnowsItsDataFile() throws IOException {
        Run.in(folder, "import \"" + Run.data("grunfeld") + "\"", "save work").outputs();
        Files.move(folder.resolve("mine.csv"), folder.resolve("grunfeld.csv"));

        assertThat(Run.in(folder, "load work", "describe", "export \"grunfeld.csv\"")
                        .noteCodes())
                .contains("file-kept");
    }
}
