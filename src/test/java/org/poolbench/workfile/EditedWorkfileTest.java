package org.poolbench.workfile;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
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

    private static JsonObject firstEquation(JsonObject manifest) {
        return manifest.getAsJsonArray("equations").get(0).getAsJsonObject();
    }

    @Test
    void aNewerFormatIsRefusedWhateverElseItHolds() throws IOException {
        Archives.editManifest(file, manifest -> {
            manifest.addProperty("version", Manifest.VERSION + 1);
            manifest.addProperty("series", "kept another way");
        });

        assertThat(refusal()).contains("format version " + (Manifest.VERSION + 1), "Update Poolbench");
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
                "log"
            })
    void aManifestThatLacksAPartIsDamaged(String key) throws IOException {
        Archives.editManifest(file, manifest -> manifest.remove(key));

        assertThat(refusal()).contains("work.pool", "damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {Manifest.ENTRY, Manifest.UNITS_ENTRY, Manifest.PERIODS_ENTRY, "series/1.f64"})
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
        Random random = new Random(1);

        int opened = Mutations.successes(150, attempt -> () -> {
            try {
                Files.write(file, Mutations.of(whole, random));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            assertThat(CommandRunner.contents(WorkfileReader.load(file, "work")))
                    .isEqualTo(contents);
        });

        assertThat(opened).isLessThan(15);
    }

    @Test
    void anEquationThatIsNowRefusedLeavesTheRestOpen() throws IOException {
        Archives.editManifest(
                file, manifest -> firstEquation(manifest).addProperty("command", "ls(cx=f) firm c value"));
        CommandRunner runner = new CommandRunner(folder);

        assertThat(runner.output("load work").notes("text"))
                .singleElement()
                .asString()
                .contains("eq01", "left out", "“firm”");
        assertThat(runner.workspace().equations()).isEmpty();
        assertThat(runner.workspace().panel().columnNames())
                .isEqualTo(saved.panel().columnNames());
        assertThat(runner.refusal("eq01.output")).contains("left out", "ls(cx=f) firm c value");
        assertThat(runner.workspace().nextEquationName()).isEqualTo("eq02");
    }

    @Test
    void aRefusedEquationIsSavedAgainWithTheSeriesThatItUsed() throws IOException {
        String expected = new CommandRunner(folder, saved)
                .output("output")
                .at("coefficients")
                .toString();
        new CommandRunner(folder, saved).run("delete value", "save work");
        Archives.editManifest(
                file, manifest -> firstEquation(manifest).addProperty("command", "ls(cx=f) inv c value inv"));

        new CommandRunner(folder).run("load work", "genr inv = 0", "save work");
        Archives.editManifest(file, manifest -> firstEquation(manifest).addProperty("command", "ls(cx=f) inv c value"));

        assertThat(new CommandRunner(folder).output("load work", "eq01.output").at("coefficients"))
                .hasToString(expected);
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
            firstEquation(manifest).getAsJsonArray("tests").add(command);
        });

        CommandRunner runner = new CommandRunner(folder).run("load work", "report \"whole.txt\"");

        assertThat(runner.workspace().panel().columnNames())
                .isEqualTo(saved.panel().columnNames());
        assertThat(Files.readString(folder.resolve("whole.txt")))
                .contains("Cross-section F")
                .doesNotContain("epwr");
        assertThat(Archives.namesIn(folder)).containsExactlyInAnyOrder("work.pool", "other.csv", "whole.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"export \"made.csv\"", "save made", "import \"other.csv\"", "save inv c value"})
    void aFileCommandInPlaceOfAnEquationIsDamage(String command) throws IOException {
        Archives.editManifest(file, manifest -> firstEquation(manifest).addProperty("command", command));

        assertThat(refusal()).contains("work.pool", "damaged");
        assertThat(Archives.namesIn(folder)).containsExactly("work.pool");
    }
}
