package org.poolbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.poolbench.CommandRunner;
import org.poolbench.Run;

class CompareTest {
    private final CommandRunner runner = CommandRunner.on("grunfeld", Run.REFERENCE)
            .run("equation pooled.ls inv c value", "equation fixed.ls(cx=f) inv c value capital");

    private String figure(String format, String equation, String... path) {
        return String.format(
                Locale.ROOT, format, runner.output(equation + ".output").number(path));
    }

    private String both(String format, String... path) {
        return figure(format, "pooled", path) + "|" + figure(format, "fixed", path);
    }

    @Test
    void estimatesStandOverTheirStandardErrors() {
        assertThat(runner.table("compare(dec=4) pooled fixed"))
                .containsSequence(
                        "value|" + both("%.4f***", "coefficients", "value", "estimate"),
                        "|" + both("(%.4f)", "coefficients", "value", "stdError"))
                .contains(
                        "capital||" + figure("%.4f***", "fixed", "coefficients", "capital", "estimate"),
                        "Cross-section effects|No|Fixed",
                        "Observations|200|200",
                        "R-squared|" + both("%.4f", "statistics", "r2"));
    }

    @Test
    void tStatisticsAndNoStarsCanBeChosen() {
        assertThat(runner.table("compare(t, nostars, dec=2) pooled fixed"))
                .containsSequence(
                        "value|" + both("%.2f", "coefficients", "value", "estimate"),
                        "|" + both("(%.2f)", "coefficients", "value", "statistic"));
    }

    @Test
    void starsFollowThePValues() {
        Run estimate = runner.output("equation years.ls inv c @perreg capital");
        List<String> rows = runner.table("compare years");
        List<Integer> counts = new ArrayList<>();
        for (int year = 1935; year <= 1954; year++) {
            String label = Integer.toString(year);
            double p = estimate.number("coefficients", "capital[" + year + "]", "p");
            int stars = p < 0.01 ? 3 : p < 0.05 ? 2 : p < 0.1 ? 1 : 0;
            assertThat(rows)
                    .filteredOn(row -> row.split("\\|", -1)[0].contains(label))
                    .singleElement()
                    .asString()
                    .matches(".*\\d\\*{" + stars + "}");
            counts.add(stars);
        }
        assertThat(counts).contains(0, 1, 2, 3);
    }

    @Test
    void anEquationThatIsOutOfDateOrUnknownIsNamed() {
        assertThat(runner.output("genr capital = capital / 2", "compare").notes("text"))
                .singleElement()
                .asString()
                .contains("fixed");
        assertThat(runner.refusal("compare pooled fixd")).contains("“fixd”", "fixed");
    }

    @Test
    void aTinyCoefficientKeepsItsDigitsAndSparesTheOthers() {
        List<String> rows = CommandRunner.on("grunfeld", Run.REFERENCE)
                .table("genr dollars = value * 1e9", "ls(cx=f) inv c dollars capital", "compare");

        assertThat(rows).startsWith("dollars|1.1012E-10***", "|(1.1857E-11)", "capital|0.310***", "|(0.017)");
    }
}
