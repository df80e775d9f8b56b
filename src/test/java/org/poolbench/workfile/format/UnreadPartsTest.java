package org.poolbench.workfile.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Unread;

/** A later release may store what this one does not know. */
class UnreadPartsTest {
    private static final String ESTIMATE = "equations/1/results.json";

    @TempDir
    Path folder;

    private Path file;
    private String coefficients;

    @BeforeEach
    void save() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run(
                        "ls(cx=f) inv c value",
                        "fixedtest",
                        "equation other.ls inv c capital",
                        "describe inv",
                        "scalar k = 2",
                        "save work");
        coefficients = runner.output("eq01.output").at("coefficients").toString();
        file = folder.resolve("work.pool");
    }

    private void setCommand(String command) throws IOException {
        Archives.editManifest(file, manifest -> Archives.firstEquation(manifest).addProperty("command", command));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "future inv c value",
                "ls(cx=f, future=2) inv c value",
                "ls(cx=z) inv c value",
                "(",
                "export \"made.csv\"",
                "save inv c value"
            })
    void anUnknownCommandCostsOnlyItsEquation(String command) throws IOException {
        setCommand(command);
        CommandRunner runner = new CommandRunner(folder);
        assertThat(runner.output("load work").notes("text"))
                .singleElement()
                .asString()
                .contains("eq01", "left out", command);
        assertThat(runner.workspace().equations()).extracting(Equation::name).containsExactly("other");
        assertThat(runner.refusal("eq01.output")).contains("left out");
        assertThat(runner.workspace().nextEquationName()).isEqualTo("eq02");
        assertThat(Archives.namesIn(folder)).containsExactly("work.pool");
    }

    @Test
    void itIsSavedAgainUntouched() throws IOException {
        setCommand("future inv c value");
        Archives.editManifest(file, manifest -> Archives.firstEquation(manifest).addProperty("horizon", 5));
        Archives.editEntries(file, entries -> entries.put("equations/1/more.bin", new byte[] {1, 2, 3}));
        JsonObject before = Archives.firstEquation(
                JsonParser.parseString(Archives.manifest(file)).getAsJsonObject());
        Map<String, byte[]> entries = Archives.entries(file);
        entries.keySet().removeIf(name -> !name.startsWith("equations/1/"));

        new CommandRunner(folder).run("load work", "genr z = 1", "save work");

        assertThat(Archives.firstEquation(
                        JsonParser.parseString(Archives.manifest(file)).getAsJsonObject()))
                .isEqualTo(before);
        assertThat(Archives.entries(file)).containsAllEntriesOf(entries);
    }

    @Test
    void itKeepsTheSeriesThatChangeMeanwhile() throws IOException {
        String test = new CommandRunner(folder)
                .output("load work", "eq01.fixedtest")
                .at("tests")
                .toString();
        setCommand("future inv c value");
        new CommandRunner(folder)
                .run("load work", "genr inv = 0", "save work", "load work", "delete value", "save work");
        setCommand("ls(cx=f) inv c value");

        CommandRunner runner = new CommandRunner(folder).run("load work");
        assertThat(runner.output("eq01.output").at("coefficients")).hasToString(coefficients);
        assertThat(runner.output("eq01.fixedtest").at("tests")).hasToString(test);
    }

    @ParameterizedTest
    @CsvSource({"durbinWatson, futureMeasure", "MAIN, MARGIN", "rows-, lost-", "stdError, other"})
    void anEstimateThatCannotBeReadCostsOnlyItsEquation(String known, String unknown) throws IOException {
        Archives.editText(file, ESTIMATE, text -> text.replace(known, unknown));
        CommandRunner runner = new CommandRunner(folder);
        assertThat(runner.output("load work").notes("text"))
                .singleElement()
                .asString()
                .contains("eq01", "later Poolbench");

        runner.run("save work");
        Archives.editText(file, ESTIMATE, text -> text.replace(unknown, known));
        assertThat(runner.output("load work", "eq01.output").at("coefficients")).hasToString(coefficients);
    }

    @Test
    void itCanBeDeletedOrReplaced() throws IOException {
        setCommand("future inv c value");
        assertThat(new CommandRunner(folder)
                        .run("load work", "delete eq01")
                        .workspace()
                        .unread())
                .isEmpty();
        assertThat(new CommandRunner(folder)
                        .run("load work", "equation eq01.ls inv c")
                        .workspace()
                        .unread())
                .isEmpty();
    }

    @Test
    void anEquationOfFormatOneThatIsNowRefusedKeepsItsOwnSeries() throws IOException {
        Files.copy(Path.of("src/test/resources/workfiles/version-1.pool"), file, StandardCopyOption.REPLACE_EXISTING);
        String expected =
                new CommandRunner(folder).output("load work", "orphan.output").out();
        Archives.editText(
                file, WorkfileWriter.MANIFEST, text -> text.replace("\"ls inv c spare", "\"ls inv c spare inv"));

        assertThat(new CommandRunner(folder)
                        .run("load work", "save work")
                        .workspace()
                        .unread())
                .extracting(Unread::name)
                .containsExactly("orphan");
        Archives.editText(file, WorkfileWriter.MANIFEST, text -> text.replace("c spare inv", "c spare"));
        assertThat(new CommandRunner(folder)
                        .run("load work")
                        .output("orphan.output")
                        .out())
                .isEqualTo(expected);
    }

    @Test
    void unknownResultsTestsAndVariablesOutliveOtherWork() throws IOException {
        Archives.editText(
                file,
                WorkfileWriter.MANIFEST,
                text -> text.replace("\"describe inv", "\"future inv")
                        .replace("fixedtest", "latertest")
                        .replace("\"scalar\"", "\"tensor\""));
        CommandRunner runner = new CommandRunner(folder);
        assertThat(runner.output("load work").notes("text"))
                .singleElement()
                .asString()
                .contains("variable k");

        runner.run(
                "cor inv value",
                "hist inv",
                "delete \"hist inv\"",
                "rename capital stock",
                "report \"whole.txt\"",
                "save work");

        JsonObject manifest = JsonParser.parseString(Archives.manifest(file)).getAsJsonObject();
        assertThat(manifest.get("results")).hasToString("[\"future inv\",\"cor inv value\"]");
        assertThat(manifest.get("reports").toString()).contains("future inv", "eq01.latertest");
        assertThat(manifest.get("variables")).hasToString("[{\"name\":\"k\",\"tensor\":2}]");
        assertThat(Archives.firstEquation(manifest).get("tests")).hasToString("[\"latertest\"]");
    }

    @Test
    void aReportInAnUnknownFormIsComputedForShowingAndSavedAsItCame() throws IOException {
        String entry = Archives.entries(file).keySet().stream()
                .filter(name -> name.startsWith("reports/"))
                .findFirst()
                .orElseThrow();
        Archives.editText(file, entry, text -> text.replace("\"table\"", "\"hologram\""));
        byte[] foreign = Archives.entries(file).get(entry);

        new CommandRunner(folder).run("load work", "report \"whole.txt\"", "save work");

        assertThat(Files.readString(folder.resolve("whole.txt"))).contains("Cross-section F");
        assertThat(Archives.entries(file).values()).contains(foreign);
    }
}
