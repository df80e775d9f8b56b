package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.workfile.Equation;

class ShorthandTest {
    private final CommandRunner runner = CommandRunner.on("grunfeld", Run.REFERENCE);

    @Test
    void aSeriesThatExistsNeedsNoGenr() {
        runner.run("!k = 2", "inv = !k * inv");

        assertThat(Panels.values(runner.workspace().panel(), "inv")[0]).isEqualTo(2 * 317.6);
        assertThat(runner.workspace().log()).endsWith("genr inv = 2 * inv");
        assertThat(runner.refusal("other = 2 * inv")).contains("genr");
    }

    @Test
    void aSeriesHasViews() {
        assertThat(runner.output("inv.describe").out())
                .isEqualTo(runner.output("describe inv").out());
        assertThat(runner.output("inv.uroot").out())
                .isEqualTo(runner.output("uroot inv").out());
    }

    @Test
    void anEquationMayBeDeclaredFirst() {
        runner.run("equation first", "first.ls inv c value");

        assertThat(runner.workspace().equations()).extracting(Equation::name).containsExactly("first");
    }

    @Test
    void whatEviewsAloneHasIsNamed() {
        assertThat(runner.refusal("ls inv c value ma(1)")).contains("“ma(1)” is not supported");
        assertThat(runner.refusal("c(1) = 2")).contains("cannot be changed");
    }
}
