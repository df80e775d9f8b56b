package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;

/** Workbooks as programs other than ours write them, with hidden sheets and number formats. */
class OtherWritersTest extends SmallFileTest {
    private static final List<List<Object>> TABLE =
            Fixtures.cells("firm|year|x|y", "A|2001|1.5|10", "A|2002|2.5|20", "B|2001|3.5|30", "B|2002|4.5|40");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xlsxwriter.xlsx",
                "openpyxl.xlsx",
                "libreoffice.xlsx",
                "libreoffice.ods",
                "libreoffice.fods.gz",
                "xlwt.xls",
                "libreoffice.xls",
                "gnumeric-95.xls"
            })
    void everyWriterGivesTheSamePanel(String name) throws IOException {
        Run points = read(sample(name), "percent=points");
        // LibreOffice's xlsx keeps 15 digits of a third.
        assertThat(points.rows().stream().map(row -> row.replaceFirst("0\\.3{15,16}", "⅓")))
                .containsExactly(
                        "Köln|1900|12|1.5|7|1",
                        "Köln|1905|7|0.25|8|0",
                        "Köln|2020|57.5|2.75|-9.25|1",
                        "Zürich|1900|29|100.5|⅓|0",
                        "Zürich|1905|-1|1|11|1",
                        "Zürich|2020|110|0.5|12|0");
        assertThat(points.notes("text")).anyMatch(text -> text.contains("passed over: Draft, Secret"));
        assertThat(read(sample(name), "freq=d").rows())
                .startsWith("Köln|" + firstDay(name) + "|0.12|1.5|7|1")
                .contains("Köln|1905-01-01|0.07|0.25|8|0");
        Run hidden = read(sample(name), "sheet=Secret");
        assertThat(hidden.rows()).hasSize(40).startsWith("A|2001|1.5");
        assertThat(hidden.notes("text")).isEmpty();
    }

    /** In xls, LibreOffice numbers the days before March 1900 one higher than Excel, and does not say so. */
    private static String firstDay(String name) {
        return name.equals("libreoffice.xls") ? "1900-01-02" : "1900-01-01";
    }

    @Test
    void excel95HasACodePageThatTheUserMayOverrule() throws IOException {
        byte[] workbook = sample("gnumeric-95-cyrillic.xls");
        assertThat(read(workbook, "freq=d").rows()).startsWith("Москва|2001-01-01|1.5", "Москва|2002-01-01|2.5");
        assertThat(read(workbook, "encoding=windows-1252").rows()).startsWith("Ìîñêâà|2001|1.5");
    }

    @Test
    void aDataBankDownloadNeedsNoOptions() throws IOException {
        Run run = read(sample("databank.xlsx"), "");
        assertThat(run.last().getAsJsonArray("columns").toString())
                .contains("\"GDP_growth\",\"Gross_capital_formation\",\"Inflation_consumer_prices\"");
        // Of 12 countries in 13 years, one has no value at all in the last.
        assertThat(run.rows())
                .hasSize(155)
                .startsWith("Argentina|2010|2.247914055216|26.510575201851|NA|ARG")
                .last()
                .asString()
                .startsWith("Viet Nam|2022|")
                .endsWith("|2.62679806042|VNM");
        assertThat(run.notes("text"))
                .containsExactly("Sheets not read: Series - Metadata.", "Kept as text: Country_Code.");
    }

    @Test
    void anElementWithoutAttributesInheritsNone() throws IOException {
        assertThat(Run.on(SAMPLES.resolve("bare-cells.xlsx"), "ls(cx=f) inv c value capital")
                        .number("coefficients", "value", "estimate"))
                .isBetween(0.1101235, 0.1101245);
        assertThat(read(sample("bare-whole-numbers.xlsx"), "").rows()).anyMatch(row -> row.startsWith("US|2002|2"));
        assertThat(read(sample("bare-style.xlsx"), "").rows()).startsWith("JPN|2014|40000.5");
    }

    @Test
    void datesInAnEraFormatMayRunAcross() throws IOException {
        assertThat(read(sample("era-format.xlsx"), "").rows()).contains("Osaka|2020M02|11.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"book.xlsx", "book.xls"})
    void aHiddenSheetIsReadUnaskedOnlyIfNoOtherHasATable(String name) throws IOException {
        Consumer<Workbook> hideData = workbook -> workbook.setSheetHidden(1, true);
        Run alone = read(edited(name, Map.of("Cover", Fixtures.cells("My thesis"), "Data", TABLE), hideData), "");
        assertThat(alone.rows()).isEqualTo(CLEAN);
        assertThat(alone.notes("text")).anyMatch(text -> text.contains("hidden ones were read: Data"));

        List<List<Object>> unclear = Fixtures.cells("a|b", "1.5|2.5", "3.5|4.5");
        assertThat(read(edited(name, Map.of("Cover", unclear, "Data", TABLE), hideData), "")
                        .refusal())
                .contains("passed over: Data", "option sheet");
    }

    @Test
    void aColumnWithOnlySomePercentagesGetsAWarning() throws IOException {
        byte[] workbook = edited("book.xlsx", Map.of("Data", TABLE), book -> {
            CellStyle percent = book.createCellStyle();
            percent.setDataFormat((short) 9);
            book.getSheetAt(0).getRow(1).getCell(2).setCellStyle(percent);
        });
        Run points = read(workbook, "percent=points");
        assertThat(points.rows()).startsWith("A|2001|150|10", "A|2002|2.5|20");
        assertThat(points.noteCodes()).contains("unreliable");
        assertThat(read(workbook, "").rows()).isEqualTo(CLEAN);
    }

    private byte[] edited(String name, Map<String, List<List<Object>>> sheets, Consumer<Workbook> edit)
            throws IOException {
        Path file = Fixtures.workbook(folder.resolve(name), new TreeMap<>(sheets));
        Path copy = folder.resolve("edited");
        try (InputStream in = Files.newInputStream(file);
                Workbook workbook = WorkbookFactory.create(in);
                OutputStream out = Files.newOutputStream(copy)) {
            edit.accept(workbook);
            workbook.write(out);
        }
        return Files.readAllBytes(copy);
    }
}
