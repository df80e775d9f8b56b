package org.poolbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.poolbench.Main;
import org.poolbench.Run;
import org.poolbench.SmallHeap;
import org.poolbench.regression.Regression;

class TerminalTest {
    private static Run run(String... arguments) {
        return Run.arguments(Run.REFERENCE, arguments);
    }

    @Test
    void textOutputHasTheEviewsTable() {
        assertThat(run("run", "--data", "data/grunfeld.csv", "-e", "ls(cx=f) inv? c value? capital?")
                        .out())
                .contains("Dependent variable: INV?", "Convention: EViews")
                .containsPattern("C\\(2\\) +VALUE\\? +0.110124 +0.011857 +9.287901 +0.0000")
                .containsPattern("Mean dependent var +145.9583");
    }

    @Test
    void theStataConventionTakesTheShapeOfXtreg() {
        assertThat(run("run", "--data", "data/grunfeld.csv", "-e", "ls(cx=f, conv=stata) inv value capital")
                        .out())
                .containsPattern("_cons +-58.74394 +12.45369 +-4.72")
                .containsPattern("sigma_u +85.732502")
                .contains("F(9, 188) = 49.18");
    }

    @Test
    void theFourEstimatorsStandSideBySide() {
        Run run = Run.on("grunfeld", "ls inv c value capital", "estimators");
        assertThat(run.number("equations", "between", "coefficients", "value", "estimate"))
                .isCloseTo(0.134646, within(1e-6));
        assertThat(run.number("theta")).isCloseTo(0.8612, within(1e-4));
        assertThat(run.number("variance", "inv", "within"))
                .isCloseTo(106.198644682 * 106.198644682 / (216.87529623 * 216.87529623), within(1e-9));
    }

    @Test
    void exitStatusTellsAFaultFromWrongUsage() {
        assertThat(run("--help").out()).contains("Usage: poolbench");
        assertThat(run("--version").out()).startsWith("Poolbench ");
        assertThat(run("run", "--format", "xml").status()).isEqualTo(2);
        assertThat(run("run").status()).isEqualTo(2);
        assertThat(run("run", "-e", "ls y c x").refusal()).contains("No data is open");
        assertThat(run("run", "-e", "gnr x = 1").refusal()).contains("Did you mean “genr”");
    }

    @Test
    void runNeverLoadsJavaFx() throws Exception {
        ProcessBuilder builder = SmallHeap.process(
                Main.class, 256, "run", "--data", Run.data("grunfeld").toString(), "-e", "ls inv c value");
        builder.command().add(1, "-Xlog:class+load");
        assertThat(new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(Regression.class.getName())
                .doesNotContain(" javafx.");
    }
}
