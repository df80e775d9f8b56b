package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Value labels, encodings and weeks, in dta files that another program wrote. */
class StataFilesTest extends SmallFileTest {
    @Test
    void unitsThatShareALabelStayApart() throws IOException {
        Run run = read(sample("shared-label.dta"), "");
        assertThat(run.rows().stream()
                        .map(row -> row.substring(0, row.indexOf('|')))
                        .distinct())
                .containsExactly("Springfield (1)", "Springfield (2)", "Salem");
        assertThat(run.notes("text")).anyMatch(text -> text.contains("kept apart"));
    }

    @ParameterizedTest
    @CsvSource({"Acme, ACME, Acme (1), ACME (2)", "2, '', 2 (1), 2", "Acme, '', Acme, 2"})
    void noLabelJoinsTwoUnits(String first, String second, String firstName, String secondName) throws IOException {
        assertThat(read(relabelled(first, second, "", StandardCharsets.UTF_8), "")
                        .rows())
                .contains(firstName + "|2001|1.5", secondName + "|2001|3.5");
    }

    @Test
    void periodsAreTheirCodesUnlessTheLabelsSpellThem() throws IOException {
        Run waves = read(sample("labelled-waves.dta"), "");
        assertThat(waves.rows()).hasSize(8).contains("USA|2|6.5");
        assertThat(waves.notes("text")).anyMatch(text -> text.contains("1 = Baseline, 2 = Midline"));
        assertThat(read(sample("haven-labelled-year.dta"), "").rows())
                .startsWith("A|2007|1.5", "A|2008|2.5", "A|2009|3.5");
        assertThat(read(sample("haven-encoded-years.dta"), "").rows())
                .startsWith("A|1990|1.5", "A|1995|2.5", "A|2005|3.5");
        assertThat(read(sample("haven-encoded-months.dta"), "").rows())
                .startsWith("A|2001M01|2.5", "A|2001M02|1.5", "A|2001M03|3.5");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-31j, 東京, 大阪, 県内総生産額",
        "EUC-JP, 東京, 大阪, 県内総生産額",
        "GBK, 北京, 上海, 地区生产总值",
        "Big5, 臺北, 高雄, 地區生產總值",
        "EUC-KR, 서울, 부산, 지역총생산액",
        "windows-1252, Köln, Genf, Größe"
    })
    void theEncodingOfAnOldFileIsDetected(Charset encoding, String first, String second, String label)
            throws IOException {
        Run run = read(relabelled(first, second, label, encoding), "");
        assertThat(run.rows()).contains(first + "|2001|1.5", second + "|2002|4.5");
        assertThat(run.notes("text")).anyMatch(text -> text.contains("not UTF-8"));
        assertThat(Imported.read(folder.resolve("file"), Options.NONE, Progress.UNWATCHED)
                        .panel()
                        .get("sales")
                        .label())
                .isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 26", "windows-31j, 39"})
    void aLabelCutWithinACharacterLosesOnlyThatOne(Charset encoding, int whole) throws IOException {
        String cut = padded("_" + "額".repeat(40), 130, encoding).substring(0, 80);
        String file = new String(relabelled("東", "西", "L", encoding), StandardCharsets.ISO_8859_1)
                .replace("L" + "\0".repeat(80), cut + "\0");
        Path saved = Files.write(folder.resolve("cut.dta"), file.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Imported.read(saved, Options.NONE, Progress.UNWATCHED)
                        .panel()
                        .get("sales")
                        .label())
                .isEqualTo("_" + "額".repeat(whole));
    }

    @Test
    void aFileThatEndsBeforeItsLabelsIsRefused() throws IOException {
        byte[] whole = sample("shared-label.dta");
        int labels = new String(whole, StandardCharsets.ISO_8859_1).indexOf("<lbl>");
        assertThat(read(Arrays.copyOf(whole, labels), "").refusal()).contains("incomplete");
    }

    @Test
    void theEncodingMayBeGiven() throws IOException {
        byte[] polish = relabelled("Łódź", "Ełk", "", Charset.forName("windows-1250"));
        assertThat(read(polish, "encoding=windows-1250").rows()).startsWith("Łódź|2001|1.5");
        assertThat(read(polish, "encoding=UTF-8").refusal()).contains("not valid UTF-8");
        assertThat(read(sample("shift-jis.dta"), "encoding=Shift_JIS").rows()).contains("大阪|2001|4.5");
        assertThat(read(Fixtures.stata(118, ByteOrder.LITTLE_ENDIAN), "encoding=Shift_JIS")
                        .rows())
                .startsWith("Acme|2001Q1|0.5|Köln");
    }

    @Test
    void weeksLagAcrossTheNewYearAndSurviveSaving() {
        Run run = Run.in(
                folder,
                "import \"" + SAMPLES.resolve("haven-weeks.dta") + "\"",
                "save \"weeks.pool\"",
                "load \"weeks.pool\"",
                "smpl 2020w52 2021w1",
                "show sales(-1)");
        assertThat(run.rows()).containsExactly("A|2020W52|1.5", "A|2021W01|2.5", "B|2020W52|5.5", "B|2021W01|6.5");
    }

    /** A file of format 115 with other labels for its two units and its series. */
    private static byte[] relabelled(String first, String second, String label, Charset encoding) throws IOException {
        String file = new String(sample("haven-placeholders.dta"), StandardCharsets.ISO_8859_1);
        return file.replace("PPPP", padded(first, 4, encoding))
                .replace("QQQQ", padded(second, 4, encoding))
                .replace("L".repeat(12), padded(label, 12, encoding))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String padded(String text, int width, Charset encoding) {
        String bytes = new String(text.getBytes(encoding), StandardCharsets.ISO_8859_1);
        return bytes + "\0".repeat(width - bytes.length());
    }

    @ParameterizedTest
    @ValueSource(ints = {104, 105, 108, 110, 111, 113})
    void oldFormatsHaveTheirOwnMissingValues(int version) throws IOException {
        byte[] file = sample("readstat-" + version + ".dta");
        assertThat(read(file, "").rows())
                .map(row -> row.substring(row.indexOf('|') + 1))
                .containsExactly(
                        "2001|0.5|98|0.25|early",
                        "2002|1.5|99|0.25|late",
                        "2001|2.5|100|0.25|early",
                        "2002|NA|NA|NA|late");
        // The last byte before the rate and the note of the third row is its age.
        file[new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("early") - 5] = 105;
        assertThat(read(file, "").rows().get(2))
                .contains(version < 113 ? "|105|" : "|NA|")
                .startsWith(version < 110 ? "2|" : "Bolt|");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LITTLE", "BIG"})
    void stata5HasShortValueLabelsAndItsOwnMissingDouble(String order) throws IOException {
        boolean big = order.equals("BIG");
        ByteBuffer file = ByteBuffer.allocate(1000).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        BiConsumer<Integer, String> texts = (width, words) -> Arrays.stream(words.split(",", -1))
                .forEach(word -> file.put(Arrays.copyOf(word.getBytes(StandardCharsets.UTF_8), width)));
        file.put(new byte[] {105, (byte) (big ? 1 : 2), 1, 0})
                .putShort((short) 3)
                .putInt(4)
                .put(new byte[50]);
        texts.accept(3, "bid");
        texts.accept(9, "firm,year,x");
        texts.accept(8 + 3 * 12, "");
        texts.accept(9, "firms,,");
        texts.accept(3 * 32 + 3, "");
        for (int row = 0; row < 4; row++) {
            file.put((byte) (1 + row / 2)).putShort((short) (2001 + row % 2)).putDouble(row == 3 ? 0x1p333 : row + 0.5);
        }
        file.putShort((short) 2);
        texts.accept(10, "firms");
        file.putShort((short) 1).putShort((short) 2);
        texts.accept(8, "Acme,Bolt Ltd");
        assertThat(read(Arrays.copyOf(file.array(), file.position()), "").rows())
                .containsExactly("Acme|2001|0.5", "Acme|2002|1.5", "Bolt Ltd|2001|2.5", "Bolt Ltd|2002|NA");
        assertThat(read(Arrays.copyOf(file.array(), file.position() - 3), "").notes("text"))
                .anyMatch(text -> text.contains("its codes are shown"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pandas-119-little.dta", "pandas-119-big.dta"})
    void format119HasLongTextsAndHalfYears(String name) throws IOException {
        assertThat(read(sample(name), "unit=firm").rows())
                .containsExactly(
                        "Acme|2001S1|0.5|Bonn", "Acme|2001S2|1.5|Bonn", "Bolt|2001S1|2.5|Kiel", "Bolt|2001S2|NA|Kiel");
    }
}
