package org.poolbench.chapter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.document.Report;
import org.poolbench.message.Language;
import org.poolbench.message.Translator;

class ChapterLanguageTest {
    @TempDir
    Path folder;

    private String chapter(String options) throws IOException {
        CommandRunner.on("grunfeld", folder)
                .run(
                        "label capital \"PM2.5 above 1.000\"",
                        "ls(cx=f) inv c value capital",
                        "writeup(" + options + ", parts=\"data choice results\") \"out.html\"");
        return Files.readString(folder.resolve("out.html"))
                .replaceAll("(?s)<(style|svg).*?</\\1>", "")
                .replaceAll("<[^>]*>", "");
    }

    @Test
    void aSpanishChapterHasDecimalCommasButLeavesLabelsAlone() throws IOException {
        String text = chapter("lang=es");
        assertThat(text).contains("Tabla", "0,110", "1\u00A0082", "0,05", "PM2.5 above 1.000");
        assertThat(text.replace("PM2.5 above 1.000", "")).doesNotContainPattern("\\d\\.\\d");
    }

    @Test
    void theSignIsChosenApartFromTheLanguage() throws IOException {
        assertThat(chapter("lang=id")).contains("0,110", "1.082", "F(9;\u00A0188)\u00A0=\u00A049,177; p");
        assertThat(chapter("lang=id, decimal=point")).contains("Tabel", "0.110", "1\u00A0082");
        assertThat(chapter("decimal=comma")).contains("Table", "0,110");
    }

    private String tickLabels(String options) throws IOException {
        CommandRunner.on("grunfeld", folder).run("ls inv c value capital", "writeup(" + options + ") \"out.tex\"");
        return Files.readAllLines(folder.resolve("out.tex")).stream()
                .filter(line -> line.contains("ticklabels="))
                .collect(Collectors.joining());
    }

    @Test
    void theAxesOfALatexChartHaveTheSignToo() throws IOException {
        assertThat(tickLabels("lang=es")).containsPattern("\\d,\\d").doesNotContainPattern("\\d\\.\\d");
    }

    @Test
    void theRowsOfAChartAreNamedInTheChaptersLanguage() throws IOException {
        assertThat(tickLabels("lang=es")).contains("Sin capital").doesNotContain("Without");
    }

    @Test
    void thePreviewIsInTheChaptersLanguage() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("ls inv c value");
        assertThat(CommandRunner.printed(runner.report("writeup(lang=zh, parts=results)"), Translator.ENGLISH))
                .contains("观测")
                .doesNotContain("Observations");
    }

    @Test
    void aWindowNeverShowsACommaThatCouldBeADecimalSign() {
        assertThat(Language.SPANISH.translator().text("chapter.count", 12_345)).isEqualTo("12\u00A0345");
        assertThat(CommandRunner.printed(
                        CommandRunner.on("grunfeld", folder).report("ls inv c value", "explain"),
                        Language.SPANISH.translator()))
                .contains("1\u00A0000");
    }

    @Test
    void norDoTheVerdictsOfAPolicyStudy() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run("genr y = 1000 * inv", "genr d = @crossid < 5 and year > 1944", "did y @treat d");
        for (String view : List.of("didcs", "placebo(draws=100)")) {
            assertThat(CommandRunner.printed(runner.report(view), Language.SPANISH.translator()))
                    .containsPattern("\\d\u00A0\\d{3}")
                    .doesNotContainPattern("\\d,\\d{3}");
        }
    }

    @Test
    void theChartsOfThePreviewAreInTheChaptersLanguage() {
        Report preview = CommandRunner.on("grunfeld", folder)
                .run("ls inv c value capital")
                .report("writeup(lang=es, parts=results)");
        assertThat(Translator.ENGLISH.text(preview.charts().get(0).first().x().label()))
                .startsWith("Coeficiente");
    }

    @Test
    void aLatexChapterIsHyphenatedByItsOwnLanguage() throws IOException {
        CommandRunner.on("grunfeld", folder)
                .run(
                        "ls inv c value",
                        "writeup(lang=id, parts=results) \"id.tex\"",
                        "writeup(parts=results) \"en.tex\"");
        assertThat(folder.resolve("id.tex")).content().contains("hyphenrules=indonesian nohyphenation");
        assertThat(folder.resolve("en.tex")).content().doesNotContain("babel");
    }

    @Test
    void spanishWordsJoinUp() {
        Translator spanish = Language.SPANISH.translator();
        assertThat(spanish.text("chapter.and", "capital", "ingreso")).isEqualTo("capital e ingreso");
        assertThat(spanish.text("chapter.and", "de el valor", "hierro")).isEqualTo("del valor y hierro");
    }
}
