package org.poolbench.workfile.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/**
 * Users keep files like these. Release 0.1.0 saved those of format 1 and release 0.2.0 that of format 2, and each printed
 * the numbers in the JSON file beside it. Never write one again: a later format gets files of its own.
 */
class ReleasedFormatsTest {
    private static final Path FOLDER = Path.of("src/test/resources/workfiles");
    private static final Workspace OPENED = WorkfileReader.load(FOLDER.resolve("version-1.pool"), "version-1");

    @Test
    void holdsWhatItsCommandsMake() {
        assertThat(CommandRunner.contents(OPENED)).hasSameSizeAs(CommandRunner.contents(CommandRunner.everything()));
        assertThat(OPENED.sample().text()).isEqualTo("1937 1952 if value > 100");
        assertThat(OPENED.pools())
                .containsExactly(new Pool("firms", List.of()), new Pool("three", List.of("GM", "GE", "CH")));
        assertThat(OPENED.results())
                .containsExactly("describe(c) inv", "scat value inv", "uroot(lag=1) value", "compare(t) fixed random");
        assertThat(OPENED.log()).startsWith("import \"grunfeld.csv\"", "genr 投資 = log(inv)");
    }

    @Test
    void holdsTheData() {
        CommandRunner runner = new CommandRunner(FOLDER, OPENED).run("smpl @all");

        assertThat(runner.output("sheet inv value capital").rows())
                .isEqualTo(Run.on("grunfeld", "sheet").rows());
        assertThat(runner.output("sheet ticker").rows()).startsWith("GM|1935|=1+1", "GM|1936|GM");
        assertThat(runner.output("sheet growth").rows()).contains("US|1940|NA");
        assertThat(OPENED.panel().get("inv").label()).isEqualTo("Gross investment, <1947> $ & ¥");
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-1", "version-1-variants", "version-2"})
    void givesTheNumbersOfTheReleaseThatSavedItAlsoAfterAnotherSave(String name, @TempDir Path folder)
            throws IOException {
        Workspace migrated = WorkfileReader.load(FOLDER.resolve(name + ".pool"), name);
        Workspace again = new CommandRunner(folder, migrated)
                .run("save again", "load again")
                .workspace();

        assertThat(migrated.unread()).isEmpty();
        for (Workspace opened : List.of(migrated, again)) {
            JsonParser.parseString(Files.readString(FOLDER.resolve(name + ".json")))
                    .getAsJsonObject()
                    .asMap()
                    .forEach((command, recorded) ->
                            assertGives(new CommandRunner(folder, opened), command, recorded.getAsJsonObject()));
        }
    }

    @Test
    void formatTwoOpensWithItsStoredResults() {
        Workspace opened = WorkfileReader.load(FOLDER.resolve("version-2.pool"), "version-2");

        assertThat(opened.equations()).extracting(Equation::release).containsOnly("0.2.0");
        assertThat(opened.reports())
                .isNotEmpty()
                .allMatch(
                        kept -> kept.release().equals("0.2.0") && kept.report().isPresent());
        assertThat(opened.variables().keySet()).isEqualTo(OPENED.variables().keySet());
    }

    /**
     * The released guide could recommend errors that ignored a fault that it had found, so its recommendation is not held to.
     * Its choice and its tests are, and so are the numbers of the command that it gave.
     */
    private static void assertGives(CommandRunner runner, String command, JsonObject recorded) {
        JsonObject found = runner.output(command).last();
        if (recorded.has("choice")) {
            String recommended = recorded.remove("command").getAsString();
            assertHolds(recommended, runner.output(recommended).at("coefficients"), recorded.remove("coefficients"));
        }
        assertHolds(command, found, recorded);
    }

    /** Later releases may add keys. */
    private static void assertHolds(String path, JsonElement found, JsonElement recorded) {
        assertThat(found).as(path).isNotNull();
        if (recorded instanceof JsonObject fields) {
            fields.asMap()
                    .forEach((key, value) -> assertHolds(
                            path + "/" + key, found.getAsJsonObject().get(key), value));
        } else if (recorded instanceof JsonArray items) {
            assertThat(found.getAsJsonArray()).as(path).hasSameSizeAs(items);
            IntStream.range(0, items.size())
                    .forEach(i ->
                            assertHolds(path + "/" + i, found.getAsJsonArray().get(i), items.get(i)));
        } else if (recorded instanceof JsonPrimitive value && value.isNumber()) {
            assertThat(found.getAsDouble())
                    .as(path)
                    .isCloseTo(value.getAsDouble(), within(1e-12 + 1e-8 * Math.abs(value.getAsDouble())));
        } else {
            assertThat(found).as(path).isEqualTo(recorded);
        }
    }

    @Test
    void holdsEachEquationsModelAndTests() {
        List<Equation> made = CommandRunner.everything().equations();

        assertThat(OPENED.equations()).hasSameSizeAs(made);
        for (Equation expected : made) {
            Equation found = OPENED.equation(expected.name());
            assertThat(found.spec()).isEqualTo(expected.spec());
            assertThat(found.tests()).isEqualTo(expected.tests());
            assertThat(found.isOutOfDate(OPENED.panel()))
                    .isEqualTo(Set.of("edited", "orphan").contains(found.name()));
        }
    }

    @Test
    void holdsTheVariables() {
        CommandRunner runner = new CommandRunner(FOLDER, OPENED);

        assertThat(OPENED.findVariable("third")).contains(new Variable.Scalar(1 / 3.0));
        assertThat(OPENED.findVariable("unknown")).contains(new Variable.Scalar(Double.NaN));
        assertThat(OPENED.findVariable("%title")).contains(new Variable.Words("Grunfeld’s firms"));
        assertThat(runner.output("show slopes(3) / fixed.@coefs(3)").number("value"))
                .isCloseTo(1, within(1e-10));
        assertThat(runner.output("show spread(2, 3) / fixed.@cov(2, 3)").number("value"))
                .isCloseTo(1, within(1e-10));
        assertThat(runner.table("show summary"))
                .map(String::strip)
                .startsWith("Slope|")
                .endsWith("|0.110");
    }
}
