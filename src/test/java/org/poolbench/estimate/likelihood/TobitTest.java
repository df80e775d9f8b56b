package org.poolbench.estimate.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.numeric.Tails;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

class TobitTest {

    private final CommandRunner runner = CommandRunner.on("grunfeld", Run.REFERENCE)
            .run("genr high = inv > 60", "genr small = inv < 20", "genr copy = @mean(value)");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"tobit; ls", "tobit(cx=r); ls(cx=r, rancalc=ml)"})
    void withoutCensoringItIsTheLinearModel(String tobit, String linear) {
        Run censored = runner.output(tobit + " inv c value capital");
        Run plain = runner.output(linear + " inv c value capital");
        assertThat(censored.noteCodes()).contains("censoring");
        assertThat(censored.number("coefficients", "value", "estimate"))
                .isCloseTo(plain.number("coefficients", "value", "estimate"), within(1e-7));
        assertThat(censored.number("statistics", "logLikelihood"))
                .isCloseTo(plain.number("statistics", "logLikelihood"), within(1e-6));
    }

    @Test
    void mirroringShiftingAndScalingYChangeNothingElse() {
        Run lower = runner.output("tobit(left=50, cx=r) inv c value capital");
        Run upper =
                runner.output("genr far = -1e12 - 1000 * inv", "tobit(right=-1000000050000, cx=r) far c value capital");
        for (String table : List.of("coefficients", "marginalEffects")) {
            assertThat(upper.number(table, "value", "statistic"))
                    .isCloseTo(-lower.number(table, "value", "statistic"), within(1e-5));
        }
        assertThat(upper.number("statistics", "rightCensored"))
                .isEqualTo(lower.number("statistics", "leftCensored"))
                .isPositive();
        assertThat(lower.notes("text")).anyMatch(note -> note.contains("lie beyond a limit"));
    }

    @Test
    void itConvergesWhenTheEffectsDwarfTheErrors() {
        Random random = new Random(4);
        double[] effects = Panels.normals(random, 40);
        Panel shape = Panels.with(Panels.shape(40, 6, (unit, period) -> true), "x", row -> random.nextGaussian());
        Panel panel = Panels.with(
                shape,
                "y",
                row -> 60 + 100 * effects[row / 6] + Panels.values(shape, "x")[row] + random.nextGaussian());
        Estimate estimate = Panels.estimate(panel, "tobit(cx=r) y c x");
        assertThat(Panels.coefficient(estimate, "x").estimate()).isCloseTo(1, within(0.25));
        assertThat(estimate.components().orElseThrow().idiosyncratic()).isCloseTo(1, within(0.3));
    }

    @Test
    void aLimitIsMetInSinglePrecision() {
        Censoring limits = new Censoring(0.1, 1e9);
        assertThat(limits.censor(0.1f)).isEqualTo(0.1);
        assertThat(limits.censor(0.1000001)).isEqualTo(0.1000001);
        assertThat(limits.censor(1e9 - 1)).isEqualTo(1e9 - 1);
    }

    @Test
    void theExpectedValueIsTheMeanOfCensoredDraws() {
        Censoring limits = new Censoring(-1, 2);
        double mean = IntStream.range(0, 2000)
                .mapToDouble(i -> limits.censor(0.3 + 1.5 * Tails.normalQuantile((i + 0.5) / 2000)))
                .average()
                .orElseThrow();
        assertThat(limits.expected(0.3, 1.5)).isCloseTo(mean, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tobit(left=5, right=5) inv c value; must be below the upper limit",
                "tobit(left=low) inv c value; must be a number",
                "tobit(left=5000) inv c value; Too few rows lie between the limits: 0",
                "tobit(left=0, right=1) high c value; use logit or probit",
                "tobit(left=20) inv c value small; separation: small",
                "tobit inv c 2*inv; fits perfectly",
                "tobit(cx=f) inv c value; random effects only",
                "tobit(cx=r) copy c capital; never changes",
                "tobit(cx=r, cluster=year) inv c value; more than one cluster",
                "tobit(cx=r, w=value) inv c value; one term of the likelihood",
                "logit(cx=f, w=value) high capital; one term of the likelihood",
                "logit(cx=f, cluster=year) high capital; more than one cluster"
            })
    void refusalsNameTheCause(String command, String cause) {
        assertThat(runner.refusal(command)).contains(cause);
    }
}
