package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.panel.Panel;

/** The commands wfsave and wfopen. */
class SaveDataTest {
    @TempDir
    Path folder;

    private CommandRunner imported(String text) throws IOException {
        Files.writeString(folder.resolve("source.txt"), text.replace(" / ", "\n"));
        return new CommandRunner(folder).run("import source.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "1955, 1960",
        "2001S2, 2002S1",
        "1959Q4, 1960Q1",
        "2001M12, 2002M01",
        "2020W52, 2021W01",
        "2020-02-28, 2020-02-29",
        "1, 2"
    })
    void everyFormatGivesBackTheWholePanel(String first, String second) throws IOException {
        CommandRunner runner = imported("firm,period,x,note / Köln,P,0.1,\"a,b\" / Köln,R,,=c / 東京,P,-1e300, / 東京,R,4,L"
                        .replace("P", first)
                        .replace("R", second)
                        .replace("L", "é".repeat(1100)))
                .run("genr y = x / 3");
        List<String> rows = runner.output("sheet").rows();
        runner.run("smpl if x > 1");
        for (String file : List.of("p.dta", "p.xlsx", "p.csv")) {
            runner.run("wfsave " + file);
            assertThat(Run.in(folder, "wfopen " + file, "sheet").rows())
                    .as(file)
                    .hasSize(4)
                    .isEqualTo(rows);
        }
    }

    @Test
    void stataGetsValidNamesWithOursAsLabelsAndItsKeys() throws IOException {
        String longName = "a".repeat(33);
        CommandRunner runner = imported(
                "id,year,größe,grosse,売上,long,%s1,%s2 / 12345678901,1990,1,2,3,4,5,6 / 12345678901,1995,1,2,3,4,5,6 / 7,1990,1,2,3,4,5,6"
                        .formatted(longName, longName));
        assertThat(runner.output("wfsave(type=stata) panel").notes("text"))
                .singleElement()
                .asString()
                .contains("größe → grosse_2", "売上 → v5");
        Panel read =
                new CommandRunner(folder).run("import panel.dta").workspace().panel();
        assertThat(read.columnNames())
                .containsExactly(
                        "id", "year", "grosse_2", "grosse", "v5", "long_", "a".repeat(32), "a".repeat(30) + "_2");
        assertThat(read.get("v5").label()).isEqualTo("売上");
        assertThat(read.index().units()).containsExactlyInAnyOrder("12345678901", "7");
        String file = Files.readString(folder.resolve("panel.dta"), StandardCharsets.ISO_8859_1);
        assertThat(file.replaceAll("\0+", " "))
                .contains("_TSpanel id ", "_TStvar year ", "_TSdelta +1.4000000000000X+002 ", "%ty ");
        ByteBuffer map = ByteBuffer.wrap(file.getBytes(StandardCharsets.ISO_8859_1))
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(file.indexOf("<map>") + 5);
        for (String tag :
                "stata_dta map variable_types varnames sortlist formats value_label_names variable_labels characteristics data strls value_labels /stata_dta"
                        .split(" ", -1)) {
            assertThat(map.getLong()).as(tag).isEqualTo(file.indexOf("<" + tag + ">"));
        }
        assertThat(map.getLong()).isEqualTo(file.length());
    }

    @Test
    void aFileThatDataCameFromIsKept() throws IOException {
        Path file = Files.copy(Run.data("grunfeld"), folder.resolve("mine.csv"));
        new CommandRunner(folder).run("wfopen(type=text) mine.csv", "wfsave work");
        assertThat(Run.in(folder, "wfopen work", "genr z = 1", "wfsave mine.csv")
                        .noteCodes())
                .contains("file-kept");
        assertThat(folder.resolve("mine-original.csv")).hasSameBinaryContentAs(Run.data("grunfeld"));
        assertThat(Files.readAllLines(file).get(0)).endsWith(",z");
    }

    @Test
    void aPlainNameIsAWorkfileAndIsNotReplayed() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("ls inv c value", "wfsave thesis.v2");
        assertThat(runner.workspace().log()).last().isEqualTo("' save thesis.v2");
        assertThat(new CommandRunner(folder).run("wfopen thesis.v2").workspace().equations())
                .hasSize(1);
    }

    @Test
    void whatCannotBeDoneIsRefused() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder);
        assertThat(runner.refusal("wfsave a.wf1")).contains("does not write .wf1", ".dta");
        assertThat(runner.refusal("wfsave nowhere/a.dta")).contains("nowhere");
        assertThat(runner.refusal("wfopen absent")).contains("no file");
        assertThat(runner.refusal("wfopen")).contains("wfopen");
        assertThat(folder).isEmptyDirectory();
    }
}
