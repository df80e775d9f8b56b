package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;

/** Text files in each layout and encoding, with their keys and their faults. */
class FileKindsTest extends SmallFileTest {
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

    @Test
    void oneStrayByteDoesNotGarbleUtf8() throws IOException {
        byte[] content = "firm,year,x,note\nSão Tomé,2001,1,?\nSão Tomé,2002,2,a\n".getBytes(StandardCharsets.UTF_8);
        content[new String(content, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xE9;
        assertThat(read(content, "").rows()).containsExactly("São Tomé|2001|1|\uFFFD", "São Tomé|2002|2|a");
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

    @Test
    void anEmptyKeyColumnIsNamed() throws IOException {
        assertThat(read("city,year,x / ,2001,1.5 / ,2002,2.5 / ,2001,3.5 / ,2002,4.5")
                        .refusal())
                .contains("no values under city");
    }
}
