package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** One small file for each kind that people bring. In the text of a file, a slash between spaces ends a line. */
class FileKindsTest {
    private static final List<String> CLEAN =
            List.of("A|2001|1.5|10", "A|2002|2.5|20", "B|2001|3.5|30", "B|2002|4.5|40");

    @TempDir
    Path folder;

    private Run read(byte[] content, String options) throws IOException {
        Files.write(folder.resolve("file"), content);
        return Run.in(folder, "import(" + options + ") \"file\"", "sheet");
    }

    private Run read(String lines, String options) throws IOException {
        return read(lines.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), options);
    }

    private Run read(String lines) throws IOException {
        return read(lines, "");
    }

    private Run workbook(String name, Map<String, List<List<Object>>> sheets) throws IOException {
        return Run.on(Fixtures.workbook(folder.resolve(name), new TreeMap<>(sheets)), "sheet");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "firm,year,x,y / B,2002,4.5,40 / A,2001,1.5,10 / B,2001,3.5,30 / A,2002,2.5,20",
                "x,year,y,firm / 1.5,2001,10,A / 2.5,2002,20,A / 3.5,2001,30,B / 4.5,2002,40,B",
                "sep=; / firm;year;x;y / A;2001;1,5;10 / A;2002;2,5;20 / B;2001;3,5;30 / B;2002;4,5;40",
                "firm|year|x|y| / A|2001|1.5|10| / A|2002|2.5|20| / B|2001|3.5|30| / B|2002|4.5|40|",
                "firm  year   x  y / A 2001 1,5 10 /  A 2002 2,5 20 / \"B\" 2001 3,5 30 / B\t2002 4,5 40",
                "A,2001,1.5,10 / A,2002,2.5,20 / B,2001,3.5,30 / B,2002,4.5,40",
                "Table 1, sales and costs / Source:,survey /  / ,firm,year,,x,y / ,A,2001,,1.5,10 / ,A,2002,,2.5,20 / ,,,,, / ,B,2001,,3.5,30 / ,B,2002,,4.5,40 /  / Notes: none",
                ",firm,year,x,y / 0,A,2001,1.5,10 / 1,A,2002,2.5,20 / 2,B,2001,3.5,30 / 3,B,2002,4.5,40",
                "\"firm\" \"year\" \"x\" \"y\" / \"1\" \"A\" 2001 1.5 10 / \"2\" \"A\" 2002 2.5 20 / \"3\" \"B\" 2001 3.5 30 / \"4\" \"B\" 2002 4.5 40",
                "firm,year,x,y / ,,(%),(USD) / A,2001,1.5,10 / A,2002,2.5,20 / B,2001,3.5,30 / B,2002,4.5,40",
                "No,Perusahaan,Tahun,x,y / (1),(2),(3),(4),(5) / 1,A,2001,1.5,10 / ,,2002,2.5,20 / 2,B,2001,3.5,30 / ,,2002,4.5,40",
                "STT,Mã CK,Năm,x,y / 1,A,2001,1.5,10 / 2,A,2002,2.5,20 / 3,B,2001,3.5,30 / 4,B,2002,4.5,40",
                "Ano;Município;x;y / 2001;A;1,5;10 / ;B;3,5;30 / 2002;A;2,5;20 / ;B;4,5;40",
                "firm,year,x,y / ,2001,1.5,10 / A,2002,2.5,20 / ,2001,3.5,30 / B,2002,4.5,40",
                "firm,year,x,y / A,2001,1.5,10 / a ,2002,2.5,20 / firm,year,x,y / B,2001,3.5,30 / B,2002,4.5,40",
                "firm,A,A,B,B / year,2001,2002,2001,2002 / x,1.5,2.5,3.5,4.5 / y,10,20,30,40",
                "firm,year,item,amount / A,2001,x,1.5 / A,2001,y,10 / A,2002,x,2.5 / A,2002,y,20 / B,2001,x,3.5 / B,2001,y,30 / B,2002,x,4.5 / B,2002,y,40",
                "Country,Series,2002 [YR2002],2001 [YR2001] / A,x,2.5,1.5 / A,y,20,10 / B,x,4.5,3.5 / B,y,40,30 / ,,, / Last updated: today,,,",
                "na_item,geo\\time\t2001 \t2002  / x,A\t1.5 p\t2.5 / x,B\t3.5\t4.5 e / y,A\t10\t20 / y,B\t30 b\t40",
                "year,x_A,x_B,y_A,y_B / 2001,1.5,3.5,10,30 / 2002,2.5,4.5,20,40",
                "year,variable,A,B / 2001,x,1.5,3.5 / 2001,y,10,30 / 2002,x,2.5,4.5 / 2002,y,20,40",
                "firm,x2001,x2002,y_2001,y_2002 / A,1.5,2.5,10,20 / B,3.5,4.5,30,40",
                "firm,2001_x,2002_x,2001_y,2002_y / A,1.5,2.5,10,20 / B,3.5,4.5,30,40",
                "firm,x,,y, / ,2001,2002,2001,2002 / A,1.5,2.5,10,20 / B,3.5,4.5,30,40",
                "firm,2001,,2002, / ,x,y,x,y / A,1.5,10,2.5,20 / B,3.5,30,4.5,40",
                "year,A,,B, / ,x,y,x,y / 2001,1.5,10,3.5,30 / 2002,2.5,20,4.5,40",
            })
    void everyLayoutGivesTheSamePanel(String lines) throws IOException {
        assertThat(read(lines).rows()).containsExactlyInAnyOrderElementsOf(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,東京都",
        "UTF-16,東京都",
        "UTF-16LE,Ōsaka",
        "x-UTF-16LE-BOM,Hà Nội",
        "windows-31j,東京都",
        "windows-31j,㈱日立",
        "EUC-JP,青森県",
        "windows-1252,São Paulo",
        "windows-1252,Côte d’Ivoire",
        "windows-1252,Conceição",
        "windows-1251,Московская область"
    })
    void encodingsAreDetected(String encoding, String unit) throws IOException {
        assertThat(read(
                                ("firm,year,x\r" + unit + ",2001,1\r" + unit + ",2002,2\r")
                                        .getBytes(Charset.forName(encoding)),
                                "")
                        .rows())
                .containsExactly(unit + "|2001|1", unit + "|2002|2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "FY2015; FY2016; 2015 2016",
                "2015年度; 2016年; 2015 2016",
                "平成元年; 平成２年度; 1989 1990",
                "H27; H28; 2015 2016",
                "2015/16; 2016/17; 2015 2016",
                "2001Q4; Q1 2002; 2001Q4 2002Q1",
                "2001:4; 2002:1; 2001Q4 2002Q1",
                "2001 TW IV; Quý 1/2002; 2001Q4 2002Q1",
                "2010-01; 2010-02; 2010M01 2010M02",
                "2010M12; 2011m1; 2010M12 2011M01",
                "201012; 201101; 2010M12 2011M01",
                "Des 2010; jan/11; 2010M12 2011M01",
                "2010年12月; 01/2011; 2010M12 2011M01",
                "2010-12-31; 2011-12-31; 2010 2011",
                "31/03/2010; 30/06/2010; 2010Q1 2010Q2",
                "1/31/2010; 2/28/2010; 2010M01 2010M02",
                "31jan2010; 30-Jan-2010; 2010-01-30 2010-01-31",
                "7; 8; 7 8",
            })
    void periodsAreReadInEverySpelling(String first, String second, String expected) throws IOException {
        List<String> rows = read("firm\tperiod\tx / A\t" + first + "\t1 / A\t" + second + "\t2 / B\t" + first + "\t3")
                .rows();
        assertThat(rows.stream().limit(2).map(row -> row.split("\\|", -1)[1]).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "1,234.5; 1234.5",
                "1.234,5; 1234.5",
                "1 234 567; 1234567",
                "12. 5; 12.5",
                "1'234; 1234",
                "12%; 0.12",
                "$1,200.50; 1200.5",
                "Rp 1.200.000; 1200000",
                "12 €; 12",
                "(12); -12",
                "▲12; -12",
                "−12; -12",
                "１２．５; 12.5",
                "1.2k; 1200",
                "3.4M; 3400000",
                "12.3 p; 12.3",
                "12.3*; 12.3",
                "12²; 12",
                "1.5E-3; 0.0015",
                ".5; 0.5",
                "+5; 5",
                "NA; NA",
                "n/a; NA",
                "NaN; NA",
                ".; NA",
                "..; NA",
                ":; NA",
                "-; NA",
                "…; NA",
                "***; NA",
                "#N/A; NA",
                "#DIV/0!; NA",
            })
    void numbersAreReadInEverySpelling(String spelling, String expected) throws IOException {
        Run run = read("firm\tyear\tx / NA\t2001\t" + spelling + " / NA\t2002\t7");
        assertThat(run.rows()).containsExactly("NA|2001|" + expected, "NA|2002|7");
        assertThat(run.noteCodes()).doesNotContain("unreadable-cells");
    }

    @Test
    void oneStrayByteDoesNotGarbleUtf8() throws IOException {
        byte[] content = "firm,year,x,note\nSão Tomé,2001,1,?\nSão Tomé,2002,2,a\n".getBytes(StandardCharsets.UTF_8);
        content[new String(content, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xE9;
        assertThat(read(content, "").rows()).containsExactly("São Tomé|2001|1|\uFFFD", "São Tomé|2002|2|a");
    }

    @Test
    void strayTextIsMissingAndListedByAddress() throws IOException {
        Run run = read("firm,year,x / A,2001,1 / A,2002,12d / A,2003,3");
        assertThat(run.rows()).contains("A|2002|NA");
        assertThat(run.notes("text")).anyMatch(text -> text.contains("C3 (12d)"));
    }

    @Test
    void theColumnThenTheFileThenTheUserSettleAMark() throws IOException {
        assertThat(read("firm;year;x / A;2001;1,234 / A;2002;2,5").rows()).contains("A|2001|1.234");
        assertThat(read("firm;year;x;y / A;2001;1,234;0.5 / A;2002;2,345;0.7").rows())
                .contains("A|2001|1234|0.5");
        Run besideWholes = read("firm;year;x / A;2001;1.234 / A;2002;567");
        assertThat(besideWholes.rows()).contains("A|2001|1234");
        assertThat(besideWholes.notes("text")).anyMatch(text -> text.contains("thousands separator"));
        assertThat(read("firm,year,x / A,2001,1.234 / A,2002,2.345").rows()).contains("A|2001|1.234");
        String open = "firm;year;x / A;2001;1,234 / A;2002;2,345";
        assertThat(read(open).refusal()).contains("1,234", "C2", "decimal=comma");
        assertThat(read(open, "decimal=comma").rows()).contains("A|2001|1.234");
    }

    @Test
    void ambiguousDatesAreAskedAbout() throws IOException {
        String file = "firm,date,x / A,01/02/2020,1 / A,01/03/2020,2";
        assertThat(read(file).refusal()).contains("01/02/2020", "dates=dmy");
        assertThat(read(file, "dates=dmy").rows()).containsExactly("A|2020M02|1", "A|2020M03|2");
        assertThat(read("firm,date,filed,x / A,01/02/2020,25/02/2020,1 / A,01/03/2020,25/02/2020,2")
                        .rows()
                        .get(0))
                .startsWith("A|2020M02");
    }

    @Test
    void duplicatesAreListedOrResolved() throws IOException {
        String file = "firm,year,x / A,2001,1 / A,2002,2 /  / A,2001,4";
        assertThat(read(file).refusal()).contains("A in 2001: rows 2, 5");
        assertThat(read(file, "duplicates=first").rows()).contains("A|2001|1");
        assertThat(read(file, "duplicates=last").rows()).contains("A|2001|4");
        assertThat(read(file, "duplicates=mean").rows()).containsExactly("A|2001|2.5", "A|2002|2");
        assertThat(read("firm,2001,2002 / A,1,2 / B,3,4 / A,5,6").refusal()).contains("B2, B4");
    }

    @Test
    void rowsAreNumberedOnlyWhenTheUserAgrees() throws IOException {
        String file = "firm,x1,x2 / A,1.5,2.5 / A,3.5,4.5 / B,5.5,6.5 / B,7.5,8.5";
        assertThat(read(file).refusal()).contains("period=none");
        assertThat(read(file, "period=none").rows())
                .containsExactly("A|1|1.5|2.5", "A|2|3.5|4.5", "B|1|5.5|6.5", "B|2|7.5|8.5");
    }

    @Test
    void aYearAndAMonthMakeOnePeriod() throws IOException {
        assertThat(read("Kode,Tahun,Bulan,x / A,2001,Januari,1 / ,,Februari,2 / ,,Maret,3 / ,2002,Januari,4")
                        .rows())
                .containsExactly("A|2001M01|1", "A|2001M02|2", "A|2001M03|3", "A|2002M01|4");
    }

    @Test
    void namesAreMadeUsableAndCodesKeepTheirZeros() throws IOException {
        Run run = read("id,year,GDP (US$),c,x,X,2nd wage,zip / 007,2001,1,2,3,4,5,01234 / 007,2002,1,2,3,4,5,01234");
        assertThat(run.at("columns").toString())
                .isEqualTo("[\"id\",\"year\",\"GDP\",\"c_2\",\"x\",\"X_2\",\"x2nd_wage\",\"zip\"]");
        assertThat(run.rows().get(0)).isEqualTo("007|2001|1|2|3|4|5|01234");
        assertThat(run.noteCodes()).contains("renamed");
    }

    @Test
    void aLagIsOneStepAndAnAbsentYearIsAGap() throws IOException {
        read("firm,year,x / A,1990,1 / A,1995,2 / A,2005,3");
        assertThat(Run.in(folder, "import \"file\"", "sheet x(-1)").rows())
                .containsExactly("A|1990|NA", "A|1995|1", "A|2005|NA");
    }

    @Test
    void linesWithTheWrongNumberOfFieldsAreNotMisread() throws IOException {
        assertThat(read("firm,year,x,y / A,2001,1,2 / A,2002,1,234,5 / A,2003,3,4")
                        .refusal())
                .contains("Row 3 has more fields");
        assertThat(read("firm year x y / A 2001 1 2 / A 2002 5 / A 2003 3 4").refusal())
                .contains("Row 3 has fewer fields");
        assertThat(read("firm,year,x / A,2001,1 / \"A,2002,2 / A,2003,3").refusal())
                .contains("line 3", "quote");
    }

    @ParameterizedTest
    @ValueSource(strings = {"book.xlsx", "book.xls"})
    void workbooksGiveSavedFormulasAndDates(String name) throws IOException {
        Run run = workbook(
                name,
                Map.of(
                        "About",
                        Fixtures.cells("Source|survey", "Version|2"),
                        "Data",
                        List.of(
                                List.of("firm", "date", "x"),
                                List.of("A", LocalDate.of(2001, 3, 31), "=1/3"),
                                List.of("A", LocalDate.of(2001, 6, 30), "=1/0"),
                                List.of("B", LocalDate.of(2001, 3, 31), " 2 "))));
        assertThat(run.rows()).containsExactly("A|2001Q1|0.3333333333333333", "A|2001Q2|NA", "B|2001Q1|2");
    }

    @Test
    void sheetsMayBeSeriesUnitsOrPeriods() throws IOException {
        assertThat(workbook(
                                "series.xlsx",
                                Map.of(
                                        "x",
                                        Fixtures.cells("firm|2001|2002", "A|1.5|2.5", "B|3.5|4.5"),
                                        "y",
                                        Fixtures.cells("year|A|B", "2001|10|30", "2002|20|40")))
                        .rows())
                .isEqualTo(CLEAN);
        assertThat(workbook(
                                "units.xlsx",
                                Map.of(
                                        "A",
                                        Fixtures.cells("year|x|y", "2001|1.5|10", "2002|2.5|20"),
                                        "B",
                                        Fixtures.cells("year|x|y", "2001|3.5|30", "2002|4.5|40")))
                        .rows())
                .isEqualTo(CLEAN);
        assertThat(workbook(
                                "years.xlsx",
                                Map.of(
                                        "2001",
                                        Fixtures.cells("firm|x|y", "A|1.5|10", "B|3.5|30"),
                                        "2002",
                                        Fixtures.cells("firm|x|y", "A|2.5|20", "B|4.5|40")))
                        .rows())
                .isEqualTo(CLEAN);
        assertThat(workbook(
                                "unclear.xlsx",
                                Map.of(
                                        "p",
                                        Fixtures.cells("year|r|s", "2001|1|2", "2002|3|4"),
                                        "q",
                                        Fixtures.cells("year|r|s", "2001|5|6", "2002|7|8")))
                        .refusal())
                .contains("layout=sheetperunit");
    }

    @Test
    void ofSeveralCopiesOfAPanelOneIsRead() throws IOException {
        Run run = workbook(
                "thesis.xlsx",
                Map.of(
                        "Notes",
                        Fixtures.cells("To do", "call|Monday"),
                        "x",
                        Fixtures.cells("firm|2001|2002", "A|1.5|2.5", "B|3.5|4.5"),
                        "Panel",
                        Fixtures.cells(Stream.concat(Stream.of("firm|year|x|y"), CLEAN.stream())
                                .toArray(String[]::new))));
        assertThat(run.rows()).isEqualTo(CLEAN);
        assertThat(run.notes("text")).contains("Sheets not read: Notes, x.");
    }

    @Test
    void nearMissesAcrossSheetsGetAWarning() throws IOException {
        assertThat(workbook(
                                "typo.xlsx",
                                Map.of(
                                        "x",
                                        Fixtures.cells("country|2001|2002", "Japan|1|2", "Brazil|3|4"),
                                        "y",
                                        Fixtures.cells("country|2001|2002", "JAPAN|1|2", "Brasil|3|4")))
                        .notes("text"))
                .anyMatch(text -> text.contains("Brazil / Brasil"))
                .anyMatch(text -> text.contains("Japan = JAPAN"));
    }

    @ParameterizedTest
    @ValueSource(ints = {114, 115, 117, 118})
    void stataFilesKeepLabelsAndDates(int version) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            assertThat(read(Fixtures.stata(version, order), "").rows())
                    .containsExactly(
                            "Acme|2001Q1|0.5|Köln",
                            "Acme|2001Q2|1.5|Köln",
                            "Bolt|2001Q1|2.5|Köln",
                            "Bolt|2001Q2|NA|Köln");
            assertThat(Imported.read(folder.resolve("file"), Options.NONE, Progress.UNWATCHED)
                            .panel()
                            .get("sales")
                            .label())
                    .isEqualTo("Net sales");
        }
    }

    @Test
    void eviewsWorkfilesGiveTheirSeries() throws IOException {
        assertThat(read(Fixtures.eviews(false), "").rows())
                .containsExactly("Bogor|2010|0.5", "Bogor|2011|1.5", "Solo|2010|2.5", "Solo|2011|NA");
        assertThat(read(Fixtures.eviews(true), "").refusal()).contains("SALES", "compress");
    }

    @Test
    void otherFilesAreRefusedWithTheWayOut() throws IOException {
        assertThat(read("%PDF-1.4 and so on").refusal()).contains("save it as an Excel workbook");
        assertThat(read("").refusal()).contains("is empty");
        assertThat(Run.in(folder, "import \"absent.csv\"").refusal()).contains("no file");
        byte[] workbook = Files.readAllBytes(Run.REFERENCE.resolve("layouts/stacked.xlsx"));
        assertThat(read(Arrays.copyOf(workbook, workbook.length / 2), "").refusal())
                .contains("damaged");
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[100]), "EncryptedPackage");
            ByteArrayOutputStream locked = new ByteArrayOutputStream();
            container.writeFilesystem(locked);
            assertThat(read(locked.toByteArray(), "").refusal()).contains("password");
        }
    }

    @Test
    void aSecondFileIsMergedWithAReport() throws IOException {
        read("firm,year,x / A,2001,1 / A,2002,2 / B,2001,3");
        Files.writeString(folder.resolve("more"), "company,2001,2002\na,10,20\nC,30,40\n");
        Run run = Run.in(folder, "import \"file\"", "import(merge) \"more\"", "sheet");
        assertThat(run.rows()).containsExactly("A|2001|1|10", "A|2002|2|20", "B|2001|3|NA");
        assertThat(run.notes("text"))
                .anyMatch(text -> text.endsWith("left out: C."))
                .anyMatch(text -> text.endsWith("new series: B."));
    }

    @Test
    void optionsOverruleEachGuess() throws IOException {
        String file = "a,b,c,d / id,code,year,x / 1,P,2001,5 / 1,P,2002,6 / 2,Q,2001,7 / 2,Q,2002,8";
        assertThat(read(file, "header=2, unit=A, period=3, lastrow=4, names=\"n k t v\"")
                        .rows())
                .containsExactly("1|2001|P|5", "1|2002|P|6");
        assertThat(read("year,p,q / 2001,1,2 / 2002,3,4", "swap").rows())
                .containsExactly("value|2001|1|2", "value|2002|3|4");
        assertThat(read("firm,year,x / A,2001,12%", "percent=points").rows()).containsExactly("A|2001|12");
        assertThat(read(file, "unit=cod").refusal()).contains("Did you mean “code”");
    }
}
