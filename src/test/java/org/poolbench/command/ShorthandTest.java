package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.poolbench.Bench;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.workfile.Equation;

class ShorthandTest {
    private final Bench bench = Bench.on("grunfeld", Run.REFERENCE);

    @Test
    void aSeriesThatExistsNeedsNoGenr() {
        bench.run("!k = 2", "inv = !k * inv");

        assertThat(Panels.values(bench.workspace().panel(), "inv")[0]).isEqualTo(2 * 317.6);
        assertThat(bench.workspace().log()).endsWith("genr inv = 2 * inv");
        assertThat(bench.refusal("other = 2 * inv")).contains("genr");
    }

    @Test
    void aSeriesHasViews() {
        assertThat(bench.output("inv.describe").out())
                .isEqualTo(bench.output("describe inv").out());
        assertThat(bench.output("inv.uroot").out())
                .isEqualTo(bench.output("uroot inv").out());
    }

    @Test
    void anEquationMayBeDeclaredFirst() {
        bench.run("equation first", "first.ls inv c value");

        assertThat(bench.workspace().equations()).extracting(Equation::name).containsExactly("first");
    }

    @Test
    void whatEviewsAloneHasIsNamed() {
        assertThat(bench.refusal("ls inv c value ma(1)")).contains("“ma(1)” is not supported");
        assertThat(bench.refusal("c(1) = 2")).contains("cannot be changed");
    }
}
