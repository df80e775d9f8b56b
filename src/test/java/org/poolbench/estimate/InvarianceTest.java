package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;

class InvarianceTest {
    @Provide
    Arbitrary<String> options() {
        return Arbitraries.of(
                "",
                "cx=f",
                "cx=r",
                "cx=f, per=f",
                "cx=r, per=r",
                "cx=r, rancalc=wh",
                "cx=r, rancalc=wk",
                "wgt=cxdiag",
                "cx=f, wgt=perdiag",
                "cx=f, cov=cxcluster",
                "cov=dk");
    }

    @Property(tries = 40, seed = "11")
    void scalingARegressorScalesOnlyItsCoefficient(
            @ForAll long seed, @ForAll("options") String options, @ForAll @IntRange(min = -12, max = 12) int power) {
        Panel panel = Panels.unbalanced(new Random(seed), 9, 7);
        double scale = Math.pow(10, power);
        Estimate plain = Panels.estimate(panel, "ls(" + options + ") y c x z");
        Estimate scaled = Panels.estimate(
                Panels.with(panel, "x", row -> scale * Panels.values(panel, "x")[row]), "ls(" + options + ") y c x z");
        assertThat(scaled.coefficients().rows()).hasSize(3);
        for (Coefficient before : plain.coefficients().rows()) {
            Coefficient after = Panels.coefficient(scaled, before.key());
            assertThat(after.estimate() * (before.key().equals("x") ? scale : 1))
                    .isCloseTo(before.estimate(), within(1e-9));
            assertThat(after.statistic()).isCloseTo(before.statistic(), within(1e-8));
        }
    }

    @Property(tries = 20, seed = "12")
    void theOrderOfAFilesRowsChangesNothing(@ForAll long seed, @ForAll("options") String options) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Run.data("grunfeld-gaps")));
        Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
        Path shuffled = Files.write(Files.createTempFile("shuffled", ".csv"), lines);
        String command = "ls(" + options + ") inv c value capital inv(-1)";
        Run expected = Run.on("grunfeld-gaps", command);
        Run actual = Run.on(shuffled, command);
        Files.delete(shuffled);
        for (String key : List.of("c", "value", "capital", "inv(-1)")) {
            assertThat(actual.number("coefficients", key, "statistic"))
                    .isCloseTo(expected.number("coefficients", key, "statistic"), within(1e-8));
        }
        assertThat(actual.number("statistics", "ssr"))
                .isCloseTo(expected.number("statistics", "ssr"), withinPercentage(1e-8));
    }
}
