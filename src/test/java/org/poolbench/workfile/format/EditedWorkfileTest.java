package org.poolbench.workfile.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Mutations;
import org.poolbench.Run;
import org.poolbench.workfile.Workspace;

class EditedWorkfileTest {
    @TempDir
    Path folder;

    private Path file;
    private Workspace saved;

    @BeforeEach
    void save() {
        saved = CommandRunner.on("grunfeld", folder)
                .run("ls(cx=f) inv c value", "fixedtest", "save work")
                .workspace();
        file = folder.resolve("work.pool");
    }

    private String refusal() {
        return new CommandRunner(folder).refusal("load work");
    }

    @Test
    void aNewerFormatIsRefusedWhateverElseItHolds() throws IOException {
        Archives.editManifest(file, manifest -> {
            manifest.addProperty("version", WorkfileWriter.VERSION + 1);
            manifest.addProperty("series", "kept another way");
        });

        assertThat(refusal()).contains("format version " + (WorkfileWriter.VERSION + 1), "Update Poolbench");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format",
                "version",
                "index",
                "series",
                "sample",
                "equations",
                "pools",
                "variables",
                "results",
                "reports",
                "log"
            })
    void aManifestThatLacksAPartIsDamaged(String key) throws IOException {
        Archives.editManifest(file, manifest -> manifest.remove(key));

        assertThat(refusal()).contains("work.pool", "damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {WorkfileWriter.MANIFEST, StoredPanel.UNITS_ENTRY, StoredPanel.PERIODS_ENTRY, "series/1.f64"})
    void aShortenedOrMissingEntryIsDamage(String entry) throws IOException {
        Archives.editEntries(file, entries -> entries.put(entry, Arrays.copyOf(entries.get(entry), 80)));
        assertThat(refusal()).contains("work.pool", "damaged");

        Archives.editEntries(file, entries -> entries.remove(entry));
        assertThat(refusal()).contains("work.pool", "damaged");
    }

    @ParameterizedTest
    @CsvSource({"index/unit.i32, 0, 5", "index/unit.i32, 796, 10", "index/period.i32, 0, 1", "index/period.i32, 796, 20"
    })
    void anIndexOutOfOrderOrRangeIsDamage(String entry, int at, byte value) throws IOException {
        Archives.editManifest(file, manifest -> manifest.add("equations", new JsonArray()));
        Archives.editEntries(file, entries -> entries.get(entry)[at] = value);

        assertThat(refusal()).contains("work.pool", "damaged");
    }

    @Test
    void damagedBytesNeverGiveOtherNumbers() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        List<String> contents = CommandRunner.contents(saved);
        List<String> withoutEquation = CommandRunner.contents(saved.withEquations(List.of()));
        Random random = new Random(1);

        int opened = Mutations.successes(150, attempt -> () -> {
            try {
                Files.write(file, Mutations.of(whole, random));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Workspace loaded = WorkfileReader.load(file, "work");
            // Damage within an equation's folder costs that equation alone.
            assertThat(CommandRunner.contents(loaded))
                    .isEqualTo(loaded.unread().isEmpty() ? contents : withoutEquation);
        });

        assertThat(opened).isBetween(1, 149);
    }

    @Test
    void otherFilesAreToldFromWorkfiles() throws IOException {
        Files.copy(Run.data("grunfeld"), folder.resolve("data.csv"));
        Files.write(file, new byte[0]);

        assertThat(refusal()).contains("work.pool", "not a Poolbench workfile");
        assertThat(new CommandRunner(folder).refusal("load \"data.csv\"")).contains("Read it with import");
        assertThat(new CommandRunner(folder).refusal("load absent")).contains("absent.pool");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export \"made.csv\"",
                "save \"made\"",
                "report \"made.html\"",
                "import \"other.csv\"",
                "describe inv\nsave \"made\""
            })
    void storedFileCommandsRunNeitherOnOpeningNorInTheReport(String command) throws IOException {
        Files.copy(Run.data("electricity"), folder.resolve("other.csv"));
        Archives.editManifest(file, manifest -> {
            manifest.getAsJsonArray("log").add(command);
            manifest.getAsJsonArray("results").add(command);
            Archives.firstEquation(manifest).getAsJsonArray("tests").add(command);
        });

        CommandRunner runner = new CommandRunner(folder).run("load work", "report \"whole.txt\"");

        assertThat(runner.workspace().panel().columnNames())
                .isEqualTo(saved.panel().columnNames());
        assertThat(Files.readString(folder.resolve("whole.txt")))
                .contains("Cross-section F")
                .doesNotContain("epwr");
        assertThat(Archives.namesIn(folder)).containsExactlyInAnyOrder("work.pool", "other.csv", "whole.txt");
    }
}
