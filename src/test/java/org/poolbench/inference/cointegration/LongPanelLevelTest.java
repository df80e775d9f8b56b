package org.poolbench.inference.cointegration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.workfile.Workspace;

/** A quick look at size and power. The simulation in the benchmark folder has more panels and more kinds of trouble. */
class LongPanelLevelTest {
    static Stream<Named<LongTrial>> verdicts() {
        return LongTrial.TESTS.stream()
                .filter(trial -> trial.command().contains("reps=99"))
                .map(trial -> Named.of(trial.command(), trial));
    }

    /** At a true level of 5%, more than 27 of 300 happen about once in 800 times. */
    @ParameterizedTest
    @MethodSource("verdicts")
    void aVerdictHoldsItsLevelUnderSharedShocks(LongTrial trial) {
        assertThat(trial.rejected(LongWorld.Trouble.COMMON_SHOCKS, trial.truth(), 300, 10, 25))
                .isLessThanOrEqualTo(0.09);
        if (trial.alternative().length > 0) {
            assertThat(trial.rejected(LongWorld.Trouble.NONE, trial.alternative(), 10, 15, 50))
                    .isGreaterThanOrEqualTo(0.7);
        }
    }

    @Test
    void aSeriesThatLeadsAnotherIsFoundInThatDirection() {
        Run run = new CommandRunner(
                        Path.of("."),
                        Workspace.EMPTY.with(
                                new LongWorld(LongWorld.Trouble.FEEDBACK, 1, 0).draw(new Random(1), 15, 40)))
                .output("cause d(y) d(x1)");
        assertThat(run.at("tests", "d(y)->d(x1)", "rejected").getAsBoolean()).isTrue();
        assertThat(run.at("tests", "d(x1)->d(y)", "rejected").getAsBoolean()).isFalse();
    }

    @Test
    void severalSeriesGetTheirOrders() {
        CommandRunner runner = new CommandRunner(
                Path.of("."),
                Workspace.EMPTY.with(new LongWorld(LongWorld.Trouble.NONE, 0.3, 0).draw(new Random(2), 15, 40)));
        for (String test : List.of("uroot", "uroot2")) {
            Run run = runner.output(test + " y x1");
            assertThat(List.of(run.number("series", "y", "order"), run.number("series", "x1", "order")))
                    .containsExactly(0.0, 1.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"breitung, const", "breitung, trend", "fisherPp, const"})
    void aFurtherUnitRootTestHoldsItsLevelAmongIndependentUnits(String key, String terms) {
        LongTrial trial = new LongTrial(
                "uroot(lag=0, exog=" + terms + ") y",
                new double[] {1, 0},
                new double[] {0.7, 0},
                run -> run.number("tests", key, "p") < 0.05);
        assertThat(trial.rejected(LongWorld.Trouble.NONE, trial.truth(), 300, 15, 50))
                .isBetween(0.01, 0.09);
        assertThat(trial.rejected(LongWorld.Trouble.NONE, trial.alternative(), 10, 15, 50))
                .isGreaterThanOrEqualTo(0.9);
    }
}
