package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.Run;

class SeveralSheetsTest {
    private static final String FINISHED =
            "firm|year|inv|sales; GM|2001|1.5|5.5; GM|2002|2.5|6.5; US|2001|3.5|7.5; US|2002|4.5|8.5";
    private static final String OTHER_FIRMS = FINISHED.replace("GM", "GE").replace("US", "IB");
    private static final String MATRIX = "firm|2001|2002; GM|9.5|9.25; US|8.5|8.25; GE|7.5|7.25";

    @TempDir
    Path folder;

    private Run imported(String options, String... sheets) throws IOException {
        return new Sheets(folder).imported(options, sheets);
    }

    @Test
    void aStackedSheetWinsOverLargerDrafts() throws IOException {
        assertThat(Sheets.series(imported("", "debt", MATRIX, "assets", MATRIX, "price", MATRIX, "Sheet4", FINISHED)))
                .containsExactly("inv", "sales");
    }

    @Test
    void aSheetCalledRawLosesThoughItIsLarger() throws IOException {
        assertThat(Sheets.units(
                        imported("", "raw", FINISHED + "; GE|2001|1.25|2.25; GE|2002|3.25|4.25", "Data", FINISHED)))
                .containsExactly("GM", "US");
    }

    @Test
    void sheetsOfOtherUnitsAreJoinedWithAWarningUnlessNamed() throws IOException {
        Run bare = imported("", "North", FINISHED, "South, far", OTHER_FIRMS);
        assertThat(Sheets.units(bare)).containsExactly("GM", "US", "GE", "IB");
        assertThat(bare.out()).contains("separate samples");

        Run named = imported("(sheets=\"North/South, far/\")", "North", FINISHED, "South, far", OTHER_FIRMS);
        assertThat(Sheets.units(named)).containsExactly("GM", "US", "GE", "IB");
        assertThat(named.out()).doesNotContain("separate samples");
    }

    @Test
    void aSheetWithFewOfTheUnitsIsNotJoined() throws IOException {
        String few = "firm|year|debt; GM|2001|1.5; GM|2002|2.5; US|2001|3.5; US|2002|4.5";
        String many = FINISHED + OTHER_FIRMS.substring(OTHER_FIRMS.indexOf(';')) + "; CH|2001|1.5|2.5";
        assertThat(Sheets.series(imported("", "A", many, "B", few))).containsExactly("inv", "sales");
        assertThat(Sheets.series(imported("", "A", FINISHED, "B", few))).containsExactly("inv", "sales", "debt");
    }

    @Test
    void exactlyTheNamedSheetsAreRead() throws IOException {
        assertThat(Sheets.series(
                        imported("(sheets=\"Data, debt\")", "debt", MATRIX, "assets", MATRIX, "Data", FINISHED)))
                .containsExactly("inv", "sales", "debt");
        assertThat(imported("(sheets=\"Data, Notes\")", "Data", FINISHED, "Notes", "Collected in May")
                        .refusal())
                .contains("sheets: Notes");
    }

    @Test
    void eachSheetsAverageIsLeftOutWithANote() throws IOException {
        String matrix = "firm|2001|2002|Average; GM|1.5|2.5|2; US|3.5|4.5|4";
        Run run = imported("", "inv", matrix, "sales", matrix);
        assertThat(Sheets.series(run)).containsExactly("inv", "sales");
        assertThat(run.notes("text")).singleElement().asString().endsWith("left out: Average.");
    }
}
