package org.poolbench.estimate.heterogeneous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Workspace;

class MeanGroupTest {
    private final Panel panel = Panels.unbalanced(new Random(1), 6, 20);

    @TempDir
    Path folder;

    private CommandRunner runner() {
        return new CommandRunner(folder, Workspace.EMPTY.with(panel));
    }

    /** The figures are those of pmg in R's plm 2.6-2. */
    @ParameterizedTest
    @CsvSource({"mg, -0.549167969652, 0.122299879498", "mg(cce), 0.0204313342359, 0.16224139837"})
    void matchesPlm(String verb, double estimate, double stdError) {
        Run output = Run.on("gasoline", verb + " lgaspcar c lincomep lrpmg");

        assertThat(output.number("coefficients", "lincomep", "estimate")).isCloseTo(estimate, within(1e-8));
        assertThat(output.number("coefficients", "lincomep", "stdError")).isCloseTo(stdError, within(1e-8));
    }

    @Test
    void eachUnitGetsItsOwnRegression() {
        Run effects = runner().output("mg y c x z", "effects");
        Run alone = runner().output("ls(units=\"u5\") y c x z");

        for (String number : List.of("estimate", "stdError")) {
            assertThat(effects.number("unitCoefficients", "z[u5]", number))
                    .isCloseTo(alone.number("coefficients", "z", number), within(1e-10));
        }
    }

    @Test
    void aUnitThatCannotBeEstimatedIsLeftOutAndNamed() {
        Run output = runner().output(
                        "genr x = @recode(unit = \"u2\", 1, x)",
                        "genr y = @recode(unit = \"u3\" and year > 2003, na, y)",
                        "mg y c x z");
        Run without = runner().output("mg(units=\"u0 u1 u4 u5\") y c x z");

        assertThat(output.at("coefficients")).isEqualTo(without.at("coefficients"));
        assertThat(output.notes("text")).anyMatch(text -> text.contains("u2, u3") && text.contains("“x” is constant"));
    }

    @Test
    void aTrendIsItsOwnPeriodMeanAndStillGetsACoefficient() {
        assertThat(runner().output("mg(cce) y c x @trend").number("coefficients", "@trend", "stdError"))
                .isPositive();
    }

    @Test
    void aShortPanelIsRefusedWithTheWayOut() {
        assertThat(runner().refusal("smpl 2001 2003", "mg y c x z")).contains("too few periods", "common slopes");
    }
}
