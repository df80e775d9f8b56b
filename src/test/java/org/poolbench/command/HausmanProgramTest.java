package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.Run;

class HausmanProgramTest {
    private static final Path SAMPLE = Path.of("resources/org/poolbench/samples/hausman.prg");

    @TempDir
    Path folder;

    /** From another folder, since a program finds its workfile beside itself. */
    private Run run(String program, String... commands) throws IOException {
        CommandRunner.on("grunfeld", folder).run("save grunfeld");
        Path file = Files.writeString(folder.resolve("hausman.prg"), program + String.join("\n", commands));
        return Run.arguments(Run.REFERENCE, "run", "--format", "json", file.toString());
    }

    private static double builtIn(String options, String figure) {
        return Run.on(
                        "grunfeld",
                        "equation fixed.ls(" + options + ") inv c value capital",
                        "equation random.ls(cx=r) inv c value capital",
                        "hausman fixed random")
                .number("tests", "hausman", figure);
    }

    private static double figure(Run run, String label) {
        return run.rows().stream()
                .filter(row -> row.startsWith(label + "|"))
                .mapToDouble(row -> Double.parseDouble(row.substring(label.length() + 1)))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theSampleFindsTheBuiltInStatisticAndReportsThatItIsNegative() throws IOException {
        Run run = run(Files.readString(SAMPLE), "show form");

        assertThat(run.number("value")).isNegative().isCloseTo(builtIn("cx=f, wgt=cxdiag", "statistic"), within(1e-9));
        assertThat(run.out()).contains("The statistic is negative").doesNotContain("p-value");
    }

    @Test
    void withoutWeightsItsTableEqualsTheBuiltInTest() throws IOException {
        Run run = run(Files.readString(SAMPLE).replace("ls(f,w)", "ls(f)"));

        assertThat(figure(run, "Chi-square")).isCloseTo(builtIn("cx=f", "statistic"), within(1e-9));
        assertThat(figure(run, "Degrees of freedom")).isEqualTo(builtIn("cx=f", "df"));
        assertThat(figure(run, "p-value")).isCloseTo(builtIn("cx=f", "p"), within(1e-9));
    }
}
