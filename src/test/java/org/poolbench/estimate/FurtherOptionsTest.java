package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;

/** Identities for clusters and absorbed effects in the estimators that are not least squares. */
class FurtherOptionsTest {

    private final CommandRunner runner = CommandRunner.on("empluk", Run.REFERENCE)
            .run("genr n = log(emp)", "genr w = log(wage)", "genr k = log(capital)", "genr up = d(emp) > 0");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "mg(cluster=firm) n c w; mg n c w",
                "logit(cx=f, cluster=firm) up w; logit(cx=f, cov=cxcluster) up w",
                "logit(cx=f, cluster=\"firm sector\") up w; logit(cx=f, cluster=sector) up w",
                "mg(cluster=\"firm sector\") n c w; mg(cluster=sector) n c w",
                "htaylor(absorb=sector) n c w k @endog w; htaylor n c w k @expand(sector,@dropfirst) @endog w",
                "htaylor(absorb=year) n c w k @endog w; htaylor n c w k @expand(year,@dropfirst) @endog w",
                "logit(cx=r, cre) n>1 c w; logit(cx=r) n>1 c w @mean(w)"
            })
    void twoWaysOfAskingAgree(String one, String other) {
        Run first = runner.output(one);
        Run second = runner.output(other);
        for (String field : List.of("estimate", "stdError")) {
            assertThat(first.number("coefficients", "w", field))
                    .isCloseTo(second.number("coefficients", "w", field), within(1e-8));
        }
    }

    /** Mean group's clustered error is that of a mean, over one row for each unit. */
    @Test
    void meanGroupClustersTheUnitsCoefficients() {
        Run means = runner.output("mg(cluster=sector) n c");
        Run between = runner.output("between(cluster=sector) n c");
        assertThat(means.number("coefficients", "c", "stdError"))
                .isCloseTo(between.number("coefficients", "c", "stdError"), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gmm(cluster=part) n w @inst w",
                "mg(cluster=part) n c w",
                "tobit(cluster=part) n c w",
                "qreg(cluster=part, reps=20) n c w"
            })
    void rowsWithoutAClusterAreDroppedAndCounted(String command) {
        assertThat(runner.output("genr part = @recode(sector = 1, na, sector)", command)
                        .notes("text"))
                .anyMatch(note -> note.contains("with no value of the cluster series"));
    }
}
