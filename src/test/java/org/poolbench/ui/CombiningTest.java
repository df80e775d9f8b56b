package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** Several files, merging and appending, by mouse. */
class CombiningTest extends WindowTest {
    private static final String OPEN =
            "firm,year,x,sector / Acme,2001,1,a / Acme,2002,2,a / Beta,2001,3,b / Gamma,2001,4,b";

    private Path write(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(" / ", "\n") + "\n");
    }

    private void drop(Path... files) {
        Platform.runLater(() -> shell.drop(List.of(files)));
    }

    private Panel panel() {
        return onScreen(() -> shell.context().workspace().panel());
    }

    private static String command(String options, Path... files) {
        return "import" + options
                + Arrays.stream(files).map(file -> " \"" + file + "\"").collect(Collectors.joining());
    }

    @Test
    void chosenFilesAreOnePanelAndADroppedYearIsAppendedAfterItsClashIsSettled() throws IOException {
        Path first = write("s_2001.csv", "firm,x / A,1.5 / B,2.5");
        Path second = write("s_2002.csv", "firm,x / A,3.5 / C,4.5");
        filesToOpen = List.of(second, first);
        click("#start-open");
        see("2 files. A file for each period", "3 cross-sections × 2 periods");
        click("#importer-import");
        seeLogged(command("", first, second));

        Path late = write("late.csv", "firm,year,x / A,2002,9 / A,2003,5");
        drop(late);
        see("x of A in 2002 is 3.5, but 9 in late.csv");
        click("Take the later values");
        see("One row was added");
        click("#importer-import");
        seeLogged(command("(append, clash=replace)", late));
        assertThat(((Series.Numbers) panel().get("x")).values()).containsExactly(1.5, 9, 5, 2.5, 4.5);
        click("#window-edit", "#window-undo-item");
        await(
                "the rows as they were",
                () -> shell.context().workspace().panel().index().rows() == 4);
    }

    @Test
    void unitsArePairedBeforeTheMergeAndTheLogReplays() throws IOException {
        importFile(write("open.csv", OPEN));
        Path added =
                write("more.csv", "firm,year,y / Acme Corp,2001,5 / Beta,2001,6 / G Holdings,2001,7 / Delta,2001,8");
        drop(added);
        see("1 of 4 ", "Only in the open data (2): Acme, Gamma");
        click("Pair with “Acme”");
        see("2 of 4 ");
        pick("#importer-partner-0", "Gamma");
        see("3 of 4 ");
        click("#importer-all-rows");
        see("One row was added");
        assertThat(panel().has("y")).isFalse();
        click("#importer-import");
        seeLogged(command("(merge, pairs=\"Acme Corp=Acme; G Holdings=Gamma\", rows=all)", added));
        assertThat(Run.in(
                                folder,
                                Stream.concat(log().stream(), Stream.of("sheet y"))
                                        .toArray(String[]::new))
                        .rows())
                .containsExactly("Acme|2001|5", "Acme|2002|NA", "Beta|2001|6", "Gamma|2001|7", "Delta|2001|8");
    }

    @Test
    void aKeyIsChosenAndAnUnrelatedFileIsProposedAsAReplacement() throws IOException {
        importFile(write("open.csv", OPEN));
        fileToOpen = write("tariffs.csv", "code,tariff / a,0.25 / b,0.5");
        click("#window-file", "#window-merge-item");
        see("No row of the file matches");
        pick("#importer-key", "sector");
        see("2 of 2 ");
        click("#importer-import");
        seeLogged(command("(merge, key=sector)", fileToOpen));

        drop(write("other.csv", "city,year,z / Rome,1990,1 / Rome,1991,2 / Oslo,1990,3"));
        see("2 cross-sections × 2 periods (1990–1991)");
        assertThat(offers("#importer-key")).isFalse();
        click("#importer-mode-append");
        see("5 cross-sections × 4 periods");
        click("#window-cancel");
        assertThat(panel().index().rows()).isEqualTo(4);
    }

    @Test
    void sheetsAreTickedAndTotalsAreLeftOutUnlessTheBoxIsCleared() throws IOException {
        fileToOpen = Run.REFERENCE.resolve("layouts/sheet-per-series.xlsx");
        click("#start-open");
        see("sheets inv, value, capital");
        assertThat(offers("#importer-drop-totals")).isFalse();
        clickEntry("#importer-sheets", "value");
        see("sheets inv, capital");
        click("#importer-import");
        seeLogged(command("(sheets=\"inv, capital\")", fileToOpen));

        fileToOpen = write(
                "world.csv",
                "country,year,x / Peru,2001,1 / Chile,2001,2 / World,2001,9 / Peru,2002,3 / Chile,2002,4 / World,2002,8");
        click("#window-open");
        see("2 cross-sections × 2 periods");
        click("#importer-drop-totals");
        see("3 cross-sections × 2 periods");
        click("#importer-drop-totals");
        seeNo("3 cross-sections × 2 periods");
        click("#importer-import");
        seeLogged(command("(aggregates=drop)", fileToOpen));
    }
}
