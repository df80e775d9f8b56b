package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Excel workbooks, and the files of Stata and EViews. */
class BinaryFilesTest extends SmallFileTest {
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
    void undatedWorkfilesNumberTheirPeriods() throws IOException {
        assertThat(undated("X_A 1.5 2.5 3.5", "X_B 4.5 5.5 6.5", "D_A 0 1 1", "D_B 0 0 1")
                        .rows())
                .containsExactly("A|1|1.5|0", "A|2|2.5|1", "A|3|3.5|1", "B|1|4.5|0", "B|2|5.5|0", "B|3|6.5|1");
        assertThat(undated("JPN 1.5 2.5", "USA 3.5 4.5").rows())
                .containsExactly("JPN|1|1.5", "JPN|2|2.5", "USA|1|3.5", "USA|2|4.5");
        for (String period : List.of("CELLID", "DATEID", "T")) {
            assertThat(undated("CROSSID 1 1 1 2 2 2", period + " 1 2 3 1 2 3", "X 1.5 2.5 3.5 4.5 5.5 6.5")
                            .rows())
                    .hasSize(6)
                    .anyMatch(row -> row.startsWith("2|2|5.5"));
        }
    }

    @Test
    void theRowsOfAnUndatedWorkfileAreNotAlwaysPeriods() throws IOException {
        assertThat(undated("FIRM 1 1 2 2", "X_1 1.5 2.5 3.5 4.5", "X_2 5.5 6.5 7.5 8.5")
                        .refusal())
                .contains("period=none");
        assertThat(undated("WAGE 1.5 2.5 3.5", "TENURE 4.5 5.5 6.5").refusal()).contains("No cross-section");
    }

    private Run undated(String... series) throws IOException {
        return read(Fixtures.undatedEviews(series), "");
    }
}
