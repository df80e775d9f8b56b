package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;
import org.poolbench.importing.archive.SheetNames;

/** Downloads in zip and gz files. */
class ArchivesTest extends SmallFileTest {
    private static final String PANEL = "firm,year,x,y / A,2001,1.5,10 / A,2002,2.5,20 / B,2001,3.5,30 / B,2002,4.5,40";

    private Run zip(Object... namesAndContents) throws IOException {
        return read(Fixtures.zip(namesAndContents), "");
    }

    @Test
    void theWorldBanksTableIsFoundAmongItsMetadata() throws IOException {
        Run run = zip(
                "Metadata_Indicator_API_NY.GDP.csv",
                "INDICATOR_CODE,SOURCE_NOTE / NY.GDP,\"An unclosed quote",
                "API_NY.GDP_DS2_en_csv_v2_1.csv",
                """
                \uFEFF"Data Source","World Development Indicators",

                "Last Updated Date","2024-06-28",

                "Country Name","Country Code","Indicator Name","Indicator Code","2001","2002",
                "Aruba","ABW","GDP","NY.GDP","1.5","2.5",
                "Chad","TCD","GDP","NY.GDP","3.5","",
                """,
                "countries.csv",
                "Country Code,Region" + " / ABW,Latin America".repeat(50),
                "__MACOSX/._API.csv",
                new byte[9],
                "paper.pdf",
                "%PDF");
        assertThat(run.rows())
                .map(row -> row.replaceFirst("\\|[A-Z]{3}$", ""))
                .startsWith("Aruba|2001|1.5", "Aruba|2002|2.5", "Chad|2001|3.5");
        assertThat(run.notes("text"))
                .contains(
                        "Read from the archive: API_NY.GDP_DS2_en_csv_v2_1.csv. Passed over: Metadata_Indicator_API_NY.GDP.csv, countries.csv, paper.pdf.");
    }

    @Test
    void eurostatsTableIsUnpacked() throws IOException {
        assertThat(read(
                                Fixtures.gzip(
                                        "freq,unit,geo\\TIME_PERIOD\t2001 \t2002  / A,PC,AT\t1.5 \t2.5 p / A,PC,BE\t3.5 \t4.5 "),
                                "")
                        .rows())
                .zipSatisfy(
                        List.of("AT|2001|1.5", "AT|2002|2.5", "BE|2001|3.5", "BE|2002|4.5"),
                        (row, start) -> assertThat(row).startsWith(start));
    }

    @Test
    void equalFilesAreSheetsNamedAfterThem() throws IOException {
        assertThat(zip(
                                "data/survey2002.csv",
                                "firm,x,y / A,2.5,20 / B,4.5,40",
                                "data/survey2001.csv",
                                "firm;x;y / A;1,5;10 / B;3,5;30",
                                "README.txt",
                                "Two waves, 2001 and 2002")
                        .rows())
                .isEqualTo(CLEAN);
        Run series = zip(
                "wdi_x.csv",
                "firm,2001,2002 / A,1.5,2.5 / B,3.5,4.5",
                "wdi_y.csv.gz",
                Fixtures.gzip("firm,2001,2002 / A,10,20 / B,30,40"));
        assertThat(series.rows()).isEqualTo(CLEAN);
        assertThat(series.at("columns").toString()).endsWith("\"x\",\"y\"]");
        byte[] workbook = Files.readAllBytes(Fixtures.workbook(
                folder.resolve("b.xlsx"),
                Map.of(
                        "Sheet1",
                        Fixtures.cells("year|x|y", "2001|3.5|30", "2002|4.5|40"),
                        "About",
                        Fixtures.cells("Source|survey", "By|us"))));
        assertThat(zip("A/data.csv", "year,x,y / 2001,1.5,10 / 2002,2.5,20", "B/data.xlsx", workbook)
                        .rows())
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({
        "by-year_2001.csv|by-year_2002.csv|firms.csv, 2001|2002|firms",
        "gdp2001Q1.csv|gdp2001Q2.csv, 2001Q1|2001Q2",
        "d_2001_01.csv|d_2001_02.csv, 2001_01|2001_02",
        "API_NY.GDP_DS2_en_17.csv|API_SP.POP_DS2_en_9.csv, NY.GDP|SP.POP",
        "2001/a.csv|2002/a.csv, 2001|2002",
        "gdp_2020.csv|pop_2020.csv, gdp|pop",
        "a.csv|a.dta, a.csv|a.dta",
        "a.csv|A.csv, a.csv (1)|A.csv (2)"
    })
    void sheetsAreNamedByWhatTellsTheFilesApart(String files, String names) {
        assertThat(String.join("|", SheetNames.of(List.of(files.split("\\|", -1)))))
                .isEqualTo(names);
    }

    @Test
    void namesFromAJapaneseWindowsAreDecoded() throws IOException {
        assertThat(read(
                                Fixtures.zip(
                                        Charset.forName("windows-31j"),
                                        "東京.csv",
                                        "year,x,y / 2001,1,2 / 2002,3,4",
                                        "大阪.csv",
                                        "year,x,y / 2001,5,6 / 2002,7,8"),
                                "layout=sheetperunit")
                        .rows())
                .contains("東京|2001|1|2", "大阪|2002|7|8");
    }

    @Test
    void aFileLikeTheOthersIsNeverLostOrShifted() throws IOException {
        String sound = "firm,x,y / A,1.5,10 / B,3.5,30";
        assertThat(zip("2001.csv", sound, "2002.csv", "firm,x,y / A,\"2.5,20 / B,4.5,40")
                        .refusal())
                .contains("“2002.csv” in the archive", "line 2");
        assertThat(zip("2001.csv", sound, "2002.csv", "firm,x,y / A,2.5,20 / B,4,5,40 / C,1,2 / D,1,2")
                        .refusal())
                .contains("more fields");
        Run other = zip("panel.csv", PANEL, "old.dta", Arrays.copyOf(sample("shared-label.dta"), 900));
        assertThat(other.rows()).isEqualTo(CLEAN);
        assertThat(other.notes("text")).anyMatch(text -> text.contains("“old.dta” is damaged"));
    }

    @Test
    void whatCannotBeReadGetsItsCause() throws IOException {
        assertThat(zip("paper.pdf", "%PDF", "notes.txt", "Nothing here").refusal())
                .contains("no table of numbers", "notes.txt, paper.pdf");
        assertThat(zip().refusal()).contains("empty");
        byte[] whole = Fixtures.zip("a.csv", PANEL);
        int directory = new String(whole, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        for (var change :
                Map.of(8, "password", 10, "compressed in a way", 16, "damaged").entrySet()) {
            byte[] changed = whole.clone();
            changed[directory + change.getKey()] ^= (byte) (change.getKey() == 10 ? 6 : 1);
            assertThat(read(changed, "").refusal()).contains(change.getValue());
        }
        byte[] packed = Fixtures.gzip(PANEL);
        assertThat(read(Arrays.copyOf(packed, packed.length - 12), "").refusal())
                .contains("damaged");
    }

    @Test
    void nestingAndEntriesAreBounded() throws IOException {
        byte[] deep = Fixtures.zip("inner.zip", Fixtures.zip("a.csv.gz", Fixtures.gzip(PANEL)));
        assertThat(read(deep, "").rows()).isEqualTo(CLEAN);
        assertThat(read(Fixtures.gzip(deep), "").refusal()).contains("more than 3 deep");
        assertThat(zip(IntStream.rangeClosed(0, Limits.ARCHIVE_ENTRIES)
                                .boxed()
                                .flatMap(i -> Stream.of(i + "/", ""))
                                .toArray())
                        .refusal())
                .contains("more than 10,000 files");
    }
}
