package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.StreamSupport;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

/** From a workbook to tables and graphs, by mouse alone. */
class FirstEstimateTest extends WindowTest {
    @Test
    void fromAWorkbookToExportedResults() throws IOException {
        fileToOpen = Run.REFERENCE.resolve("layouts/merged-unit-cells.xlsx");
        click("#start-open");
        see("cross-sections in “firm”", "Automatic: Row 3", "10 cross-sections × 20 periods (1935–1954), balanced");
        click("#importer-import");
        node("#data-sheet");
        see("3078.5");

        estimateGrunfeld("fixed");
        see("INV?", "-58.74394", "0.110124", "0.011857", "0.310065", "0.944073", "0.716733");

        click("#view-copy");
        see("Copied");
        assertThat(onScreen(() -> Clipboard.getSystemClipboard().getHtml())).contains("<table", ">0.110124</td>");
        assertThat(onScreen(() -> Clipboard.getSystemClipboard().getString())).contains("C(2)\tVALUE?\t0.1101238");
        try (Workbook workbook =
                WorkbookFactory.create(export("xlsx", "eq01-output").toFile(), null, true)) {
            Row value = StreamSupport.stream(workbook.getSheetAt(0).spliterator(), false)
                    .filter(row -> String.valueOf(row.getCell(1)).equals("VALUE?"))
                    .findFirst()
                    .orElseThrow();
            assertThat(value.getCell(2).getNumericCellValue()).isCloseTo(0.110123804121, within(1e-12));
        }

        click("#equation-effects");
        see("-11.55278", "-70.29672", "49.70796");
        assertThat(Files.readString(export("csv", "eq01-effects"))).contains("GM,-11.55277");

        click("#equation-residuals");
        await("ten charts", () -> nodes(".small-chart").size() == 10);
        assertThat(javax.imageio.ImageIO.read(export("png", "eq01-resids").toFile())
                        .getWidth())
                .isGreaterThan(3000);
        assertThat(Files.readString(export("svg", "eq01-resids"))).contains(">GM</text", ">1940</text");
    }

    @Test
    void specificCoefficientsAndWeightsThenOtherStandardErrors() {
        openGrunfeld();
        click("#window-estimate");
        doubleClick("#dialog-series", "inv", "value");
        clickEntry("#dialog-series", "capital");
        click("#add-by-unit", "#report-weighting", "Cross-section weights");
        see("200 usable observations", "Random effects cannot be combined");
        click("#dialog-estimate");
        see("CAPITAL? [GM]", "0.426017", "0.026380", "Weighted statistics", "Unweighted statistics");
        click("#equation-standard-errors", "Clustered by period");
        see("t on 19 d.f.");
    }

    @Test
    void deathsPerTenThousandGiveTheTextbookSlopeAnd48Charts() {
        click("#sample-fatalities", "#window-generate");
        doubleClick("#generate-series", "fatal");
        click("/");
        doubleClick("#generate-series", "pop");
        click("*");
        robot.write("10000");
        click("#data-generate", "#window-estimate");
        doubleClick("#dialog-series", "new_series", "beertax");
        click("#intercept-fixed", "#dialog-estimate");
        see("-0.655874");
        click("#equation-residuals");
        await("48 charts", () -> nodes(".small-chart").size() == 48);
    }

    @Test
    void aQuestionIsAnsweredInTheDialogAndABadFileLeavesTheWorkAlone() throws IOException {
        fileToOpen = Run.REFERENCE.resolve("layouts/duplicate-key.csv");
        click("#start-open");
        see("GM in 1941: rows 8, 202");
        click("Keep the first", "#importer-import");
        node("#data-sheet");

        fileToOpen = Files.writeString(folder.resolve("broken.xlsx"), "PK\3\4 and nothing more");
        click("#window-open");
        see("is damaged");
        click("#window-cancel");
        assertThat(onScreen(() -> shell.context().workspace().panel().index().rows()))
                .isEqualTo(200);
    }

    @Test
    void pastedCellsAreImported() {
        robot.interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "firm\t2001\t2002\nA\t1\t2\nB\t3\t4\n")));
        click("#window-file", "#window-paste-data-item", "#importer-import");
        node("#data-sheet");
        see("2 cross-sections × 2 periods");
    }
}
