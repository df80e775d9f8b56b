package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;

class HandMadeTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2001||||2002; firm|inv|sales||firm|inv|sales; GM|1.5|5.5||US|4.5|8.5; US|3.5|7.5||GM|2.5|6.5",
                "Area Code|Area|Element Code|Element|Y2001|Y2001F|Y2001N|Y2002|Y2002F|Y2002N; 2|GM|51|inv|1.5|A||2.5|E; 2|GM|51|sales|5.5|A||6.5|E; 2|US|51|inv|3.5|E||4.5|A; 2|US|51|sales|7.5|E||8.5|A",
                "GM; Sector: cars; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; US; Sector: steel; year|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5",
                "year|inv|sales; GM; 2001|1.5|5.5; restated; 2002|2.5|6.5; US; 2001|3.5|7.5; 2002|4.5|8.5",
                "firm|year|inv|sales; GM; |2001|1.5|5.5; |2002|2.5|6.5; US; |2001|3.5|7.5; |2002|4.5|8.5",
                "firm|year|inv|sales; GM|2001|1.5|5.5; GM|2002|2.5|6.5; GM average||2|6; US|2001|3.5|7.5; US|2002|4.5|8.5; US average||4|8",
                "firm|year|inv|sales; GM|2001|1.5|5.5; GM|2002|2.5|6.5; |Mean|2|6; |Max|2.5|6.5; US|2001|3.5|7.5; US|2002|4.5|8.5; |Mean|4|8; |Max|4.5|8.5",
                "|GM||US; year|inv|sales|inv|sales; |USD|USD|USD|USD; 2001|1.5|5.5|3.5|7.5; 2002|2.5|6.5|4.5|8.5",
                "GM; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; ; US; year|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5",
                "My data; Firm: GM; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; Firm: US; year|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5",
                "Firm|GM; (in millions); year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; Source: reports; ; Firm|US; year|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5",
                "year|inv|sales; 1. GM; 2001|1.5|5.5; 2002|2.5|6.5; 2. US; 2001|3.5|7.5; 2002|4.5|8.5",
                "GM; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; US; 2001|3.5|7.5; 2002|4.5|8.5",
                "year|inv|sales; GM; 2001|1.5|5.5; 2002|2.5|6.5; year|inv|sales; US; 2001|3.5|7.5; 2002|4.5|8.5",
                "GM|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; ; US|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5",
                "GM; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; US; sales|year|inv; 7.5|2001|3.5; 8.5|2002|4.5",
                "GM; year|inv|sales; |USD|USD; 2001|1.5|5.5; 2002|2.5|6.5; US; year|inv|sales; |USD|USD; 2001|3.5|7.5; 2002|4.5|8.5",
                "GM; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; Average|2|6; US; year|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5; Average|4|8",
                "GM||||US; year|inv|sales||year|inv|sales; 2001|1.5|5.5||2002|4.5|8.5; 2002|2.5|6.5||2001|3.5|7.5",
                "GM; item|2001|2002; inv|1.5|2.5; sales|5.5|6.5; US; item|2001|2002; inv|3.5|4.5; sales|7.5|8.5",
                "|2001|2002; GM; inv|1.5|2.5; sales|5.5|6.5; US; inv|3.5|4.5; sales|7.5|8.5",
                "Table 1. inv; firm|2001|2002; GM|1.5|2.5; US|3.5|4.5; ; Table 2. sales; firm|2002|2001; US|8.5|7.5; GM|6.5|5.5",
                "inv|2001|2002; GM|1.5|2.5; US|3.5|4.5; ; sales|2001|2002; GM|5.5|6.5; US|7.5|8.5",
                "inv; No|Firm|Year; ||2001|2002; 1|GM|1.5|2.5; 2|US|3.5|4.5; ; sales; No|Firm|Year; ||2001|2002; 1|GM|5.5|6.5; 2|US|7.5|8.5",
                "No|Firm|inv; ||2001|2002; 1|GM|1.5|2.5; 2|US|3.5|4.5; ; No|Firm|sales; ||2001|2002; 1|GM|5.5|6.5; 2|US|7.5|8.5",
                "inv; firm|2001|2002; GM|1.5|2.5; ZZ; US|3.5|4.5; sales; firm|2001|2002; GM|5.5|6.5; ZZ; US|7.5|8.5",
                "inv; year|GM|US; 2001|1.5|3.5; 2002|2.5|4.5; sales; year|GM|US; 2001|5.5|7.5; 2002|6.5|8.5",
                "Results for 2001; firm|inv|sales; GM|1.5|5.5; US|3.5|7.5; Results for 2002; firm|inv|sales; GM|2.5|6.5; US|4.5|8.5",
                "firm|year|inv|sales; GM|2001|1.5|5.5; GM|2002|2.5|6.5; firm|year|sales|inv; US|2001|7.5|3.5; US|2002|8.5|4.5",
                "firm|year|inv|sales; Cars; GM|2001|1.5|5.5; GM|2002|2.5|6.5; Steel; US|2001|3.5|7.5; US|2002|4.5|8.5",
                "firm|year|inv||firm|year|sales; GM|2001|1.5||US|2001|7.5; GM|2002|2.5||US|2002|8.5; US|2001|3.5||GM|2001|5.5; US|2002|4.5||GM|2002|6.5",
                "firm|year|inv|sales; GM|2001|1.5|5.5; GM|2002|2.5|6.5; US|2001|3.5|7.5; US|2002|4.5|8.5; ; firm|inv|sales; GM|2|6; US|4|8",
                "firm|year|inv|sales||R Square|0.81; GM|2001|1.5|5.5||Observations|4; GM|2002|2.5|6.5; US|2001|3.5|7.5; US|2002|4.5|8.5",
                "firm|year|inv|sales||firm|mean; GM|2001|1.5|5.5||GM|2; GM|2002|2.5|6.5||US|4; US|2001|3.5|7.5; US|2002|4.5|8.5",
                "firm|year|inv||sales; GM|2001|1.5||5.5; GM|2002|2.5||6.5; US|2001|3.5||7.5; US|2002|4.5||8.5",
                "firm|year|inv|sales; Name of firm|Fiscal year|Gross investment|Net sales; GM|2001|1.5|5.5; GM|2002|2.5|6.5; US|2001|3.5|7.5; US|2002|4.5|8.5",
                "firm|year|inv|sales; Name|Year|Investment|Turnover; ||USD|USD; GM|2001|1.5|5.5; GM|2002|2.5|6.5; US|2001|3.5|7.5; US|2002|4.5|8.5",
                "Area|Element|Y2001|Y2001F|Y2002|Y2002F; GM|inv|1.5|A|2.5|E; GM|sales|5.5|A|6.5|E; US|inv|3.5|E|4.5|A; US|sales|7.5|E|8.5|A"
            })
    void everyWayOfLayingItOutGivesTheSamePanel(String sheet) throws IOException {
        Run run = new Sheets(folder).imported(sheet);
        assertThat(Sheets.series(run)).containsExactly("inv", "sales");
        assertThat(run.rows())
                .containsExactly("GM|2001|1.5|5.5", "GM|2002|2.5|6.5", "US|2001|3.5|7.5", "US|2002|4.5|8.5");
    }

    @Test
    void blocksThatCouldBeUnitsOrSeriesAreAskedAbout() throws IOException {
        String sheet = "aa; |2001|2002; pp|1.5|2.5; qq|3.5|4.5; bb; |2001|2002; pp|5.5|6.5; qq|7.5|8.5";
        Sheets sheets = new Sheets(folder);
        assertThat(sheets.imported(sheet).refusal()).contains("layout=blockperunit", "layout=blockperseries");
        assertThat(Sheets.units(sheets.imported("(layout=blockperunit)", "Sheet1", sheet)))
                .containsExactly("aa", "bb");
        assertThat(Sheets.units(sheets.imported("(layout=blockperseries)", "Sheet1", sheet)))
                .containsExactly("pp", "qq");
    }

    @Test
    void unitsWithDatesOfTheirOwnAreMatchedByDate() throws IOException {
        assertThat(new Sheets(folder)
                        .imported("year|GM||year|US; 2001|1.5||2002|3.5; 2002|2.5||2003|4.5")
                        .rows())
                .containsExactly("GM|2001|1.5", "GM|2002|2.5", "US|2002|3.5", "US|2003|4.5");
    }

    @Test
    void aTableThatGoesOnWithLaterYearsIsOneSeries() throws IOException {
        assertThat(new Sheets(folder)
                        .imported("firm|2001|2002; GM|1.5|2.5; US|3.5|4.5; ; firm|2003|2004; GM|5.5|6.5; US|7.5|8.5")
                        .rows())
                .hasSize(8)
                .contains("GM|2003|5.5", "US|2002|4.5");
    }

    @Test
    void aSecondVersionOfATableIsNotTakenForMoreUnits() throws IOException {
        String table = "firm|year|inv|sales; GM|2001|1.5|5.5; GM|2002|2.5|6.5; US|2001|3.5|7.5; US|2002|4.5|8.5";
        assertThat(new Sheets(folder)
                        .imported("Levels; " + table + "; ; Revised; " + table)
                        .refusal())
                .contains("more than once");
    }

    @Test
    void aBadCellInABlockIsNamedByItsPlaceInTheFile() throws IOException {
        assertThat(new Sheets(folder)
                        .imported(
                                "GM||||US; year|inv|sales||year|sales|inv; 2001|1.5|5.5||2001|oops|3.5; 2002|2.5|6.5||2002|8.5|4.5")
                        .notes("text"))
                .anyMatch(note -> note.contains("F3 (oops)"));
    }

    @Test
    void workingsThatAreLeftOutAreNamed() throws IOException {
        assertThat(new Sheets(folder)
                        .imported("firm|year|inv||Mean|3; GM|2001|1.5||Count|4; GM|2002|2.5; US|2001|3.5; US|2002|4.5")
                        .notes("text"))
                .singleElement()
                .asString()
                .contains("workings: E, F");
    }

    @Test
    void aBlockWithoutANameIsRefusedWithItsRow() throws IOException {
        assertThat(new Sheets(folder)
                        .imported(
                                "GM; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; ; year|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5")
                        .refusal())
                .contains("rows 3, 7");
    }

    @Test
    void codesThatLookLikeYearsNameTheirBlocks() throws IOException {
        assertThat(
                        Sheets.units(
                                new Sheets(folder)
                                        .imported(
                                                "1802; year|inv|sales; 2001|1.5|5.5; 2002|2.5|6.5; 2002; year|inv|sales; 2001|3.5|7.5; 2002|4.5|8.5")))
                .containsExactly("1802", "2002");
    }

    @Test
    void aBlockForEachYearCompletesItsMonths() throws IOException {
        assertThat(new Sheets(folder)
                        .imported(
                                "2001; firm|Jan|Feb; GM|1.5|2.5; US|3.5|4.5; 2002; firm|Jan|Feb; GM|5.5|6.5; US|7.5|8.5")
                        .rows())
                .hasSize(8)
                .contains("GM|2001M02|2.5", "US|2002M01|7.5");
    }

    @Test
    void measurementsAreNotTakenForMonthsWhenTheUnitsAreMissing() throws IOException {
        assertThat(new Sheets(folder)
                        .imported("year|inv|sales; 2001|1.5|1801.9; 2002|2.5|1957.3; 2001|3.5|2015.8; 2002|4.5|1607.1")
                        .refusal())
                .contains("No cross-section and period");
    }
}
