package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;

class PoolTest {
    private static final List<String> ROWS = List.of(
            "A|2001|11|0.1", "A|2002|12|0.2", "A|2003|13|0.3", "B|2001|21|0.4", "B|2002|22|0.5", "B|2003|23|0.6");

    @TempDir
    Path folder;

    /** Slashes in the content stand for line ends. */
    private CommandRunner poolWith(String content) throws IOException {
        Files.writeString(folder.resolve("data.txt"), content.replace('/', '\n'));
        return new CommandRunner(folder).run("workfile w a 2001 2003", "pool p _A _B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "bycross; 11 0.1/12 0.2/13 0.3/21 0.4/22 0.5/23 0.6",
                "byper; 11 0.1/21 0.4/12 0.2/22 0.5/13 0.3/23 0.6",
                "bycross; x y/11 0.1/12 0.2/13 0.3/21 0.4/22 0.5/23 0.6",
                "bycross, t; 11 12 13 21 22 23/0.1 0.2 0.3 0.4 0.5 0.6",
                "byper, t; 11 21 12 22 13 23/0.1 0.4 0.2 0.5 0.3 0.6"
            })
    void everyArrangementGivesTheSamePanel(String options, String content) throws IOException {
        assertThat(poolWith(content)
                        .output("p.read(" + options + ") \"data.txt\" x? y?", "sheet")
                        .rows())
                .isEqualTo(ROWS);
    }

    @Test
    void columnsOfIdentifiersAndCountedYearsAreRead() throws IOException {
        Files.write(
                folder.resolve("buses.txt"),
                IntStream.range(0, 10)
                        .mapToObj(i -> "_city" + (1 + i / 5) + " " + (1 + i % 5) + " " + i + ".71478 7.597898 8.258941")
                        .toList());

        Run run = Run.in(
                folder,
                "workfile w a 1993 1997",
                "pool p _city1 _city2",
                "p.read(bycross) \"buses.txt\" city? year? output? buses? labor?",
                "sheet output? labor?");

        assertThat(run.rows())
                .hasSize(10)
                .startsWith("city1|1993|0.71478|8.258941")
                .endsWith("city2|1997|9.71478|8.258941");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "bycross; 1 1/2 2/3 3/4 4/5 5; 5 observations, but 2 cross-sections × 3 periods = 6",
                "byper; 1 1/2 2/3 3/4 4/5 5/6 6/7 7/8 8; 8 observations, but 2 cross-sections × 3 periods = 6",
                "bycross; 1 1 9/2 2 8/3 3 7/4 4 6/5 5 5/6 6 4; 2 series were named, and the file has 3",
                "byper; _A 1/_A 2/_A 3/_B 4/_B 5/_B 6; Cell A2 says _A, but counting gives it to B",
                "bycross; _B 1/_B 2/_B 3/_A 4/_A 5/_A 6; Cell A1 says _B, but counting gives it to A",
                "bycross, byper; 1 1; either bycross or byper"
            })
    void aFileThatDoesNotFitIsRefusedWithTheReason(String options, String content, String reason) throws IOException {
        assertThat(poolWith(content).refusal("p.read(" + options + ") \"data.txt\" x? y?"))
                .contains(reason);
    }

    @Test
    void aPoolsViewsAreLimitedToItsUnits() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("pool two _GE ch");

        assertThat(runner.output("two.sheet inv?").rows()).hasSize(40).allMatch(row -> row.matches("(GE|CH)\\|.*"));
        assertThat(runner.output("two.describe inv?").last())
                .isEqualTo(Run.on("grunfeld", "smpl @all if firm = \"GE\" or firm = \"CH\"", "describe inv")
                        .last());
        assertThat(runner.output("two.genr copy? = inv?", "missing copy").rows())
                .containsExactly("copy|40|160");
    }

    @Test
    void oneUnitsSeriesHasANameOfItsOwn() {
        assertThat(Run.on(
                                "grunfeld",
                                "pool p",
                                "genr gap? = inv_GM - inv?",
                                "genr leader? = invGM",
                                "sheet leader gap>0")
                        .rows())
                .contains("GM|1935|317.6|0", "DM|1936|391.8|1");
    }

    @Test
    void badIdentifiersAreNamed() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder);

        assertThat(runner.refusal("pool p GM Ford")).contains("Ford");
        assertThat(runner.refusal("pool p GM _gm")).contains("twice");
        assertThat(runner.refusal("nopool.describe inv")).contains("no pool named “nopool”");
    }
}
