package org.poolbench.estimate.quantile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.estimate.World;
import org.poolbench.message.Translator;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

class QuantileRegressionTest {

    private final CommandRunner runner =
            CommandRunner.on("grunfeld", Run.REFERENCE).run("genr big = @mean(value) > 1000");

    private static Section section(Estimate estimate, String key) {
        return estimate.sections().stream()
                .filter(section -> section.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cx=n", "cx=f"})
    void quantilesShareTheDrawsAndEachIsAsIfAlone(String effects) {
        Panel panel = runner.workspace().panel();
        Estimate both =
                Panels.estimate(panel, "qreg(quant=\"0.25 0.75\", reps=30, " + effects + ") inv c value capital");
        Estimate upper = Panels.estimate(panel, "qreg(quant=0.75, reps=30, " + effects + ") inv c value capital");
        assertThat(section(both, "quantile[0.75]").table().rows())
                .isEqualTo(upper.coefficients().rows());
    }

    @Test
    void momentsRecoverTheSlopeOfAQuantile() {
        Estimate estimate =
                Panels.estimate(World.SPREAD.draw(new Random(1), 50, 200), "qreg(quant=0.9, cx=f, reps=20) y c x z");
        assertThat(Panels.coefficient(estimate, "z").estimate()).isCloseTo(World.SPREAD_AT_NINE_TENTHS, within(0.06));
        assertThat(Vectors.mean(Arrays.stream(estimate.requireResiduals().values())
                        .map(e -> e < 1e-9 ? 1 : 0)
                        .toArray()))
                .isCloseTo(0.9, within(1e-3));
    }

    @Test
    void severalQuantilesGetChartsAndAColumnEach(@TempDir Path folder) {
        CommandRunner saved = new CommandRunner(folder, runner.workspace())
                .run("qreg(quant=\"0.75 0.25 0.5\", reps=20) inv c value", "save work");
        CommandRunner opened = new CommandRunner(folder).run("load work");
        Coefficient middle = section(saved.workspace().equation("eq01").estimate(), "quantile[0.5]")
                .table()
                .rows()
                .get(1);
        for (String view : List.of("output", "compare")) {
            List<Chart> charts = opened.report(view).blocks().stream()
                    .filter(Block.Multiples.class::isInstance)
                    .flatMap(block -> ((Block.Multiples) block).charts().stream())
                    .toList();
            assertThat(charts).hasSize(2);
            assertThat(charts.get(0).layers())
                    .allSatisfy(layer -> assertThat(layer.x()).startsWith(0.25, 0.5, 0.75));
            assertThat(charts.get(0).layers().stream()
                            .flatMap(layer -> Arrays.stream(layer.y()).boxed()))
                    .contains(middle.estimate(), middle.bound(Tails.critical95(9)), middle.bound(-Tails.critical95(9)));
        }
        assertThat(CommandRunner.printed(opened.report("compare"), Translator.ENGLISH))
                .containsPattern("Quantile +0.25 +0.5 +0.75");
    }

    @Test
    void itSaysWhereTheSolutionIsNotUnique() {
        assertThat(runner.output("qreg(reps=20) inv c big").noteCodes()).contains("not-unique");
        assertThat(runner.output("qreg(quant=0.33, reps=20) inv c big").noteCodes())
                .doesNotContain("not-unique");
    }

    @Test
    void aSlopeOnTiedValuesIsExactlyZeroAndComesWithAWarning() {
        Run run = runner.output(
                "genr floored = @recode(inv < 300, 0.7, inv)", "qreg(quant=0.1, reps=20) floored c capital");
        assertThat(run.number("coefficients", "capital", "estimate")).isZero();
        assertThat(run.notes("text")).anyMatch(note -> note.contains("exactly on the fitted line"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "qreg(quant=25) inv c value; between 0 and 1",
                "qreg(quant=0) inv c value; between 0 and 1",
                "qreg(quant=low) inv c value; between 0 and 1",
                "qreg(cx=r) inv c value; not random ones",
                "qreg(cre) inv c value; no random effects",
                "qreg(cov=cxcluster) inv c value; clustered already",
                "qreg(cluster=year) inv c value; more than one cluster",
                "qreg 2*value c value; fits perfectly",
                "qreg(cx=f) big c value; big"
            })
    void refusalsNameTheCause(String command, String cause) {
        assertThat(runner.refusal(command)).contains(cause);
    }

    @Test
    void aWaldTestRepeatsTheWarningOfAShortPanel() {
        assertThat(runner.run("qreg(cx=f, reps=20, smpl=\"1935 1939\") inv c value")
                        .output("wald value = 0")
                        .noteCodes())
                .contains("rough-tests");
    }
}
