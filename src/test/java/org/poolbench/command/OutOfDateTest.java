package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.message.Question;

class OutOfDateTest {
    @TempDir
    Path folder;

    private CommandRunner outdated() {
        return CommandRunner.on("grunfeld", folder)
                .run(
                        "equation other.ls(cx=r) inv c capital",
                        "equation e.ls(cx=f) inv c value capital",
                        "genr value = 2 * value");
    }

    static Stream<String> viewsAndTests() {
        Map<String, String> arguments = Map.of(
                "wald",
                " c(2) = 0",
                "testadd",
                " @trend",
                "testdrop",
                " value",
                "margins",
                " value",
                "robust",
                " value",
                "mediate",
                "(reps=20) value capital",
                "bygroup",
                " year>1944");
        return Stream.concat(
                Commands.ALL.stream()
                        .filter(command -> command.kind().addressesEquation()
                                && !command.question().equals(Optional.of(Question.POLICY)))
                        .map(Command::verb)
                        .map(word -> "e." + word + arguments.getOrDefault(word, "")),
                Stream.of(
                        "resids(g)",
                        "compare",
                        "hausman e other",
                        "hausman other e",
                        "show e",
                        "show e.@r2",
                        "show c(2)"));
    }

    @ParameterizedTest
    @MethodSource("viewsAndTests")
    void everyViewAndTestSaysSoOnce(String command) {
        assertThat(outdated().output(command).notes("text"))
                .filteredOn(note -> note.contains("out of date"))
                .singleElement()
                .asString()
                .startsWith("e is");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"output", "trends", "eventstudy", "didcs", "bacon", "placebo(draws=20)", "match(caliper=9) value"
            })
    void soDoesEveryViewOfAPolicy(String view) {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run(
                        "genr policy = @inlist(@crossid, 2, 4, 6, 8, 10) and year > 1940 + @crossid",
                        "e.did inv value @treat policy");
        String before = runner.output(view).at("verdict").getAsString();
        Run after = runner.output("genr policy = 0", view);
        assertThat(after.noteCodes()).containsOnlyOnce("out-of-date");
        assertThat(after.at("verdict").getAsString()).isEqualTo(before);
    }

    @Test
    void anEquationWhoseSeriesKeptTheirValuesIsNotOutOfDate() {
        CommandRunner runner = outdated().run("genr capital = capital + 0", "label inv \"Investment\"");

        assertThat(runner.output("other.effects").noteCodes()).doesNotContain("out-of-date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "html", "tex", "txt", "json", "svg"})
    void anExportInTextSaysSo(String extension) throws IOException {
        outdated().run("e.resids(g)", "export \"charts." + extension + "\"");

        assertThat(Files.readString(folder.resolve("charts." + extension))).contains("e is out of date");
    }

    @Test
    void addedTermsComeFromTheDataAsItIsNow() {
        double fresh =
                Run.on("grunfeld", "ls(cx=f) inv c value", "testadd @trend").number("tests", "f", "statistic");
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run("genr z = capital", "equation e.ls(cx=f) inv c value", "genr z = @trend", "genr later = @trend");

        assertThat(fresh).isCloseTo(34.57, within(0.005));
        assertThat(runner.output("e.testadd z").number("tests", "f", "statistic"))
                .isEqualTo(fresh);
        assertThat(runner.output("e.testadd later").number("tests", "f", "statistic"))
                .isEqualTo(fresh);
        assertThat(runner.output("save work", "load work", "e.testadd z").number("tests", "f", "statistic"))
                .isEqualTo(fresh);
        assertThat(runner.refusal("delete z", "e.testadd z")).contains("“z”");
    }

    @Test
    void theEquationsOwnTermsStayAsTheyWereBesideAnAddedOne() {
        double expected = Run.on("grunfeld", "ls(diff) inv value", "testadd capital @expand(year,@dropfirst)")
                .number("tests", "f", "statistic");
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run("genr t = year * 0", "ls(diff) inv value", "genr value = capital", "genr t = year");

        assertThat(runner.output("testadd value @expand(t,@dropfirst)").number("tests", "f", "df"))
                .isEqualTo(18);
        assertThat(runner.output("testadd capital @expand(t,@dropfirst)").number("tests", "f", "statistic"))
                .isEqualTo(expected);
    }

    @Test
    void aSavedTestFollowsTheRenamingOfItsAddedSeries() {
        CommandRunner runner =
                CommandRunner.on("grunfeld", folder).run("ls inv c value", "testadd capital", "rename capital stock");

        assertThat(runner.workspace().equation("").tests()).containsExactly("testadd stock");
    }
}
