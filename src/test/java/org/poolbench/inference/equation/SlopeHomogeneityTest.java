package org.poolbench.inference.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.workfile.Workspace;

class SlopeHomogeneityTest {
    private final CommandRunner runner =
            new CommandRunner(Run.REFERENCE, Workspace.EMPTY.with(Panels.unbalanced(new Random(1), 8, 12)));

    /** The figures come from the paper's matrix formulas, computed apart from Poolbench. */
    @Test
    void matchesTheMatrixFormulas() {
        Run output = Run.on("gasoline", "ls(cx=f) lgaspcar c lincomep lrpmg", "slopetest");

        assertThat(output.number("tests", "delta", "statistic")).isCloseTo(19.6311578104, within(1e-8));
        assertThat(output.number("tests", "deltaAdjusted", "statistic")).isCloseTo(21.9483016705, within(1e-8));
    }

    @Test
    void aRegressorThatNeverVariesWithinAUnitChangesNothing() {
        double plain = runner.output("ls y c x z", "slopetest").number("tests", "deltaAdjusted", "statistic");

        assertThat(runner.output("ls y c x z @mean(x)", "slopetest").number("tests", "deltaAdjusted", "statistic"))
                .isCloseTo(plain, within(1e-9));
    }

    @Test
    void shortUnitsAreCountedOutAndAShortPanelIsRefused() {
        assertThat(runner.output("smpl @all if unit <> \"u0\" or year < 2004", "ls y c x z", "slopetest")
                        .notes("text"))
                .anyMatch(text -> text.startsWith("1 of 8"));
        assertThat(runner.refusal("smpl 2001 2003", "ls y c x z", "slopetest"))
                .contains("two more periods than slopes");
    }
}
