package org.poolbench.chapter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.document.Digits;
import org.poolbench.message.Citation;
import org.poolbench.message.Translator;

class ChapterTest {
    private static final String RATE = "genr rate = fatal / pop * 10000";

    @TempDir
    Path folder;

    private static List<String> strings(Run run, String key) {
        return run.at(key).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    private String prose(String data, String... commands) {
        return String.join("\n", strings(CommandRunner.on(data, folder).output(commands), "paragraphs"));
    }

    /** The figures are those of Stock and Watson's table 10.1, and of the data file. */
    @Test
    void theProseHasTheNumbersOfTheDataAndOfTheTables() {
        CommandRunner runner = CommandRunner.on("fatalities", folder)
                .run(
                        RATE,
                        "label rate \"Death rate\"",
                        "label beertax \"Beer tax\"",
                        "ls rate c beertax",
                        "ls(cx=f, cov=cxcluster) rate c beertax");

        assertThat(String.join("\n", strings(runner.output("writeup"), "paragraphs")))
                .contains(
                        "balanced panel of 48 states over 7 years, from 1982 to 1988, which gives 336 observations",
                        "death rate, has a mean of 2.040 and a standard deviation of 0.570",
                        "Column (2) is the main one",
                        "0.656",
                        "4.1% of the variation within states",
                        "clustered by state");
        assertThat(runner.table("writeup(parts=results)"))
                .contains(
                        "Beer tax|0.365***|−0.656**",
                        "|(0.0622)|(0.292)",
                        "State effects|No|Fixed",
                        "Clustered by|No|State",
                        "Observations|336|336");
    }

    @Test
    void lostRowsAreCountedByCause() {
        assertThat(prose("grunfeld", "ls inv c value(-1)", "writeup(parts=data)"))
                .contains(
                        "from 1936 to 1954",
                        "Of the 200 rows in the data, 10 could not be used: 10 with no period to take a lag");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        produc | ls(cx=f) log(gsp) c log(pcap) log(emp) unemp | so fixed effects are used
        produc | ls(cx=r) log(gsp) c log(pcap) log(emp) unemp | This favours fixed effects
        produc | ls log(gsp) c log(pcap) log(emp) unemp | have a common intercept, and do not allow for these differences
        grunfeld | ls(cx=r) inv c value capital | Random effects, which are then the more efficient, are used
        grunfeld | ls(cx=f) inv c value capital | consistent in either case
        produc | ls(cx=f) log(gsp) c unemp | do not allow for cross-section dependence, serial correlation and groupwise
        produc | ls(cx=f, cov=cxcluster) log(gsp) c unemp | do not allow for cross-section dependence, and may
        produc | ls(cx=f, cov=cxcluster) log(gsp) c unemp | errors allow for serial correlation
        """)
    void itSaysWhetherTheEquationAnswersWhatTheTestsFind(String data, String model, String words) {
        assertThat(prose(data, model, "writeup(parts=checks)")).contains(words);
    }

    @Test
    void weakInstrumentsAreAdmitted() {
        assertThat(prose("grunfeld", "tsls(cx=f) inv c value @inst year=1945", "writeup(parts=checks)"))
                .contains("instruments are weak");
    }

    @Test
    void aTestThatTheUserRanJoinsWithItsSource() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("ls(cx=f) inv c value capital");
        Supplier<String> chapter =
                () -> CommandRunner.printed(runner.report("writeup(parts=\"checks references\")"), Translator.ENGLISH);

        assertThat(chapter.get()).doesNotContain("White").contains("Hausman, J. A. (1978)");
        runner.run("hettest(type=white)");
        assertThat(chapter.get()).contains("The White test (White, 1980)", "White, H. (1980)");
    }

    @Test
    void theBaselineAddsControlsOnTheRowsOfTheFullModel() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder);
        double alone =
                runner.output("ls(cx=f, smpl=\"1936 1954\") inv capital").number("coefficients", "capital", "estimate");

        assertThat(runner.table("ls(cx=f) inv value(-1) capital", "writeup(parts=baseline, focus=capital) eq02"))
                .contains("Observations|190|190")
                .anyMatch(row -> row.startsWith("capital|" + Digits.PAPER.format(alone)));
    }

    @Test
    void sectionsKeepTheirOrderAndAnEmptyOneIsLeftOut() {
        Run run = CommandRunner.on("grunfeld", folder)
                .output("ls inv c value", "writeup(parts=\"references mechanism model\")");

        assertThat(strings(run, "headings")).containsExactly("References", "Model");
        assertThat(run.notes("text")).singleElement().asString().contains("“Mechanism” is left out");
    }

    @Test
    void aSetOfDummiesTakesOneRow() {
        assertThat(CommandRunner.on("grunfeld", folder)
                        .table("ls inv c value @expand(year,@dropfirst)", "writeup(parts=results)"))
                .hasSizeLessThan(10)
                .anyMatch(row -> row.endsWith("dummies|Yes"));
    }

    @Test
    void longNamesGiveWayToSymbols() {
        String text = CommandRunner.printed(
                CommandRunner.on("grunfeld", folder)
                        .report(
                                "rename value market_value_of_the_firm",
                                "ls(cx=f) log(inv) c d(market_value_of_the_firm) capital(-1)^2",
                                "writeup(parts=model)"),
                Translator.ENGLISH);

        assertThat(text).contains("ln yᵢₜ = α + β₁ Δ x₁,ᵢₜ + β₂ x₂,ᵢ,ₜ₋₁² + μᵢ + εᵢₜ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        writeup "chapter.pdf" | docx
        writeup(parts="data intro") | candidates
        writeup(focus=capitol) | capital
        writeup eq09 | eq09
        """)
    void refusalsGiveTheWayOut(String command, String words) {
        assertThat(CommandRunner.on("grunfeld", folder).refusal("ls inv c value capital", command))
                .contains(words);
    }

    @Test
    void theWordFileHasTheChapter() throws IOException {
        CommandRunner.on("grunfeld", folder)
                .run("ls(cx=f) inv c value capital", "writeup(parts=\"model results\") \"chapter.docx\" eq01");

        try (ZipFile zip = new ZipFile(folder.resolve("chapter.docx").toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("oMath", "SEQ", "110");
        }
    }

    @Test
    void everyCitedSourceHasAFullReference() throws IOException {
        Pattern cited = Pattern.compile("(?:new Citation|\\.cite)\\(\\s*\"([^\"]+)\",\\s*(\\d{4})");
        List<Citation> sources = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                cited.matcher(Files.readString(file))
                        .results()
                        .forEach(match -> sources.add(new Citation(match.group(1), Integer.parseInt(match.group(2)))));
            }
        }
        assertThat(sources).isNotEmpty().allMatch(Bibliography::knows);
    }

    @Test
    void everyChapterAsksWhetherTheResultHoldsUp() {
        assertThat(CommandRunner.on("grunfeld", folder)
                        .output("ls(cx=f) inv c value capital", "writeup(parts=robustness)")
                        .at("figures")
                        .getAsJsonArray())
                .hasSize(1);
    }

    @Test
    void aLabelledSeriesKeepsItsConstructionWhileThatIsTrue() {
        CommandRunner runner =
                CommandRunner.on("fatalities", folder).run(RATE, "label rate \"Death rate\"", "ls rate c beertax");
        Supplier<String> chapter =
                () -> CommandRunner.printed(runner.report("writeup(parts=data)"), Translator.ENGLISH);

        assertThat(chapter.get()).contains("fatal / pop * 10000");
        runner.run("genr pop = 2 * pop");
        assertThat(chapter.get()).doesNotContain("Construction");
    }
}
