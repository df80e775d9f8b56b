package org.poolbench.render.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Language;
import org.poolbench.message.Translator;

/** What can be told without TeX about whether a document compiles. */
class LatexTest {
    private static final Pattern SWITCHED = Pattern.compile("\\\\inencoding\\{(\\w+)}\\{((?:[^{}]|\\{})*)}");

    private static String preamble(String text) {
        return LatexPreamble.of(LatexText.escape(text), Translator.ENGLISH);
    }

    private static void assertProvidedFor(String preamble, String body) {
        if (preamble.startsWith("% !TEX program = lualatex\n")) {
            assertThat(body.codePoints().filter(c -> c > '~')).allMatch(c -> preamble.indexOf(c) >= 0);
            return;
        }
        String rest = SWITCHED.matcher(body).replaceAll(run -> {
            assertThat(preamble).contains(run.group(1) + ",", "\\newcommand{\\inencoding}");
            assertThat(run.group(2).codePoints().filter(c -> c > '~'))
                    .allMatch(LatexEncoding.valueOf(run.group(1))::has);
            return "";
        });
        assertThat(rest.codePoints().filter(c -> c != '\n' && !LatexEncoding.T1.has(c)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Δy ≥ −1      | $\\Delta$y $\\geq$ $-$1
            χ² σᵤ x⁻¹    | $\\chi$\\textsuperscript{2} $\\sigma$\\textsubscript{u} x\\textsuperscript{$-$}\\textsuperscript{1}
            Νέα Ιωνία    | \\inencoding{LGR}{Νέα Ιωνία}
            Нова Одеса_2 | \\inencoding{T2A}{Нова Одеса}\\_2
            Hue\u0302\u0301 | Hu\\inencoding{T5}{ế}
            [a]--b,,c    | {[}a{]}-\\mbox{}-b,\\mbox{},c
            a\u200Bb\u00A0c | ab c
            """)
    void textBecomesSource(String text, String source) {
        assertThat(LatexText.escape(text)).isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource({
        "Łódź İzmir Δ €, \\documentclass, [T1]{fontenc}",
        "Hà Nội, % !TEX program = pdflatex, '[T5,T1]{fontenc}'",
        "Қазақстан Ελλάδα, % !TEX program = pdflatex, '[T2A,LGR,T1]{fontenc}'",
        "서울, % !TEX program = lualatex, Noto Serif CJK KR",
        "東京の会社, % !TEX program = lualatex, Noto Serif CJK JP",
        "广东, % !TEX program = lualatex, Noto Serif CJK SC",
        "臺灣產業, % !TEX program = lualatex, Noto Serif CJK TC",
        "مصر, % !TEX program = lualatex, \\tryfont[arab]{Amiri}",
        "ไทย, % !TEX program = lualatex, \\tryfont[thai]{FreeSerif}"
    })
    void theLettersChooseTheEngineAndFonts(String text, String start, String fonts) {
        assertThat(preamble(text)).startsWith(start).contains(fonts);
    }

    @Test
    void theWrongEngineIsStoppedBeforeItMeetsTheFonts() {
        assertThat(preamble("서울")).containsSubsequence("\\ifluatex\\else", "needs LuaLaTeX", "@@end", "fontspec");
        assertThat(preamble("Київ")).containsSubsequence("\\ifpdftex\\else", "needs pdfLaTeX", "@@end", "fontenc");
    }

    @Test
    void anyMixtureOfCharactersIsProvidedFor() {
        Random random = new Random(1);
        int[] limits = {0x80, 0x180, 0x500, 0x2300, 0x30000};
        for (int trial = 0; trial < 1000; trial++) {
            int[] characters = random.ints(1 + random.nextInt(6), 0, limits[trial % limits.length])
                    .toArray();
            String text = new String(characters, 0, characters.length);
            assertProvidedFor(preamble(text), LatexText.escape(text));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "describe",
                "equation",
                "estimate",
                "guide",
                "model",
                "render",
                "report",
                "roots",
                "statistic",
                "test"
            })
    void theEnglishOfResultsNeedsNoParticularEngine(String area) throws IOException {
        String messages = Files.readString(Path.of("resources/org/poolbench/messages", area + ".properties"));

        assertThat(preamble(messages)).startsWith("\\documentclass");
    }

    @Test
    void theWholeReportIsProvidedForInEveryLanguage() {
        Report report = new CommandRunner(Run.REFERENCE, CommandRunner.everything()).report("report");
        for (Language language : Language.values()) {
            String document = LatexRenderer.document(report, language.translator());
            int start = document.indexOf("\\begin{document}");
            assertProvidedFor(document.substring(0, start), document.substring(start));
        }
    }

    @Test
    void aWideTableGoesOnUnderItsLabels() {
        List<Value> row = Stream.concat(
                        Stream.of(Value.literal("label")),
                        IntStream.range(0, 60).mapToObj(i -> Value.count(1000 + i)))
                .toList();
        List<String> rows = LatexTable.of(Block.Table.of(List.of(), List.of(row)), Translator.ENGLISH)
                .lines()
                .filter(line -> line.contains("&"))
                .toList();

        assertThat(rows).hasSizeGreaterThan(2).allMatch(line -> line.startsWith("label & "));
        assertThat(String.join("", rows).replaceAll("\\D", ""))
                .isEqualTo(IntStream.range(1000, 1060).mapToObj(String::valueOf).collect(Collectors.joining()));
    }

    @Test
    void longTextWrapsAndALongTableRepeatsItsHeader() {
        Block.Table table = Block.Table.of(
                List.of(Value.literal("Name")), Collections.nCopies(30, List.of(Value.literal("x".repeat(200)))));

        assertThat(LatexTable.of(table, Translator.ENGLISH))
                .containsSubsequence("\\begin{longtable}", "p{", "Name", "\\endhead", "\\allowbreak");
    }

    @Test
    void aWordIsNotCutWhereItHasHyphensOrOnlyPunctuationIsLeft() {
        assertThat(LatexText.breakable("difference-in-differences (heteroskedastisitas),"))
                .doesNotContain("allowbreak");
    }
}
