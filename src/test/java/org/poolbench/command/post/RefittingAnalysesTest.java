package org.poolbench.command.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.numeric.Vectors;
import org.poolbench.workfile.Workspace;

/** Mediation, groups and influence, against the equations that a user would estimate one by one. */
class RefittingAnalysesTest {
    private static final Workspace DATA = CommandRunner.on("grunfeld-gaps", Run.REFERENCE)
            .run(
                    "genr high = inv > 60",
                    "genr size = @ntile(capital, 3)",
                    "genr half = @crossid > 5",
                    "genr m = @recode(year = 1940, na, capital)")
            .workspace();
    private static final Percentage ROUNDING = withinPercentage(1e-6);

    private static CommandRunner after(String... commands) {
        return new CommandRunner(Run.REFERENCE, DATA).run(commands);
    }

    @ParameterizedTest
    @CsvSource({"ls(cx=f), value, m", "ls(diff), d(value), d(m)", "between, value, m"})
    void thePathsAreOnTheSameRowsAndAddUp(String method, String x, String m) {
        Run paths = after(method + " inv c value").output("mediate(reps=20) value m");
        Run outcome = after().output(method + " inv c value m");
        Run mediator = after().output(method + " m c value");
        assertThat(paths.noteCodes()).contains("rows-dropped");
        assertThat(paths.number("paths", "indirect", "estimate"))
                .isCloseTo(
                        mediator.number("coefficients", x, "estimate") * outcome.number("coefficients", m, "estimate"),
                        ROUNDING);
        assertThat(paths.number("paths", "total", "estimate"))
                .isCloseTo(
                        paths.number("paths", "indirect", "estimate") + outcome.number("coefficients", x, "estimate"),
                        ROUNDING);
        assertThat(after(method + " inv c value m")
                        .output("mediate(reps=20) value m")
                        .at("paths"))
                .isEqualTo(paths.at("paths"));
    }

    @Test
    void aProductMadeFromTheMediatorIsNoticed() {
        assertThat(after("genr both = value * m", "ls inv c value both").refusal("mediate value m"))
                .contains("inside other regressors: both");
    }

    @Test
    void withErrorsClusteredByPeriodTheIntervalCoversSobels() {
        Run paths = after("ls(cx=f, cov=bothcluster) inv c value").output("mediate(reps=20) value capital");
        assertThat(paths.notes("text")).anyMatch(note -> note.contains("to cover Sobel"));
        assertThat(paths.number("paths", "indirect", "upper") - paths.number("paths", "indirect", "lower"))
                .isGreaterThan(4.5 * paths.number("paths", "indirect", "stdError"));
    }

    @Test
    void independentGroupsHaveWelchsTest() {
        Run groups = after("ls(cx=f) inv c value capital").output("bygroup half");
        double[] variances = new double[2];
        double difference = 0;
        double welch = 0;
        for (int half = 0; half < 2; half++) {
            Run own = after("smpl if half = " + half).output("ls(cx=f) inv c value capital");
            assertThat(groups.at("groups", String.valueOf(half), "coefficients"))
                    .isEqualTo(own.at("coefficients"));
            variances[half] = Math.pow(own.number("coefficients", "value", "stdError"), 2);
            difference = own.number("coefficients", "value", "estimate") - difference;
            welch += variances[half] * variances[half] / own.number("statistics", "residualDf");
        }
        assertThat(groups.number("tests", "value", "statistic"))
                .isCloseTo(difference * difference / Vectors.sum(variances), ROUNDING);
        assertThat(groups.number("tests", "value", "df2"))
                .isCloseTo(Math.pow(Vectors.sum(variances), 2) / welch, within(0.1));
    }

    @Test
    void groupsThatShareUnitsHaveTheJackknifeOfTheirDifference() {
        CommandRunner runner = CommandRunner.on("grunfeld", Run.REFERENCE).run("ls(cov=cxcluster) inv c value");
        Run groups = runner.output("bygroup year > 1944");
        Run pooled = runner.output("genr late = year > 1944", "genr extra = late * value", "ls inv c late value extra");
        double difference = pooled.number("coefficients", "extra", "estimate");
        double squares =
                runner.output("influence").at("withoutUnit", "extra").getAsJsonObject().asMap().values().stream()
                        .mapToDouble(without -> Math.pow(without.getAsDouble() - difference, 2))
                        .sum();
        assertThat(groups.number("tests", "value", "statistic"))
                .isCloseTo(difference * difference / (0.9 * squares), ROUNDING);
        assertThat(groups.number("tests", "value", "df2")).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ls inv c value capital",
                "ls(cx=f, w=capital) inv c value",
                "ls(cx=f, per=f, absorb=size, w=capital) inv c value",
                "ls(per=f) inv c value",
                "ls(cx=f) inv c value @cxreg capital",
                "ls(cx=r) inv c value",
                "ls(cx=f) inv c value ar(1)",
                "probit high c value"
            })
    void leavingAUnitOutIsEstimatingWithoutIt(String model) {
        Run influence = after(model).output("influence");
        for (int unit : new int[] {0, 6}) {
            assertThat(influence.number(
                            "withoutUnit", "value", DATA.panel().index().units().get(unit)))
                    .isCloseTo(
                            after("smpl if @crossid <> " + (unit + 1))
                                    .output(model)
                                    .number("coefficients", "value", "estimate"),
                            ROUNDING);
        }
    }

    @Test
    void aUnitThatAloneIdentifiesACoefficientIsNamed() {
        Run influence = after("genr own = (@crossid = 2) * capital", "ls(cx=f, per=f) inv c value own")
                .output("influence");
        assertThat(influence
                        .at("withoutUnit", "own", DATA.panel().index().units().get(1))
                        .isJsonNull())
                .isTrue();
        assertThat(influence.notes("text"))
                .anyMatch(note -> note.contains(
                        "cannot be estimated: " + DATA.panel().index().units().get(1)));
    }

    /** From R 4: lm(inv ~ value + capital + factor(firm) + factor(year), weights = capital), with cooks.distance and hatvalues. */
    @Test
    void cooksDistanceIsThatOfTheRegressionWithDummies() {
        JsonObject first = CommandRunner.on("grunfeld", Run.REFERENCE)
                .run("ls(cx=f, per=f, w=capital) inv c value capital")
                .output("influence")
                .at("largestRows")
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(first.get("cooksDistance").getAsDouble()).isCloseTo(3.99041758419, ROUNDING);
        assertThat(first.get("leverage").getAsDouble()).isCloseTo(0.704544983957, ROUNDING);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls inv c value | mediate capital m | Choose from: value",
                "ls inv c value | mediate value inv | third variable",
                "ls inv c value m^2 | mediate value m | inside other regressors",
                "ls(cx=f) inv c value | mediate value half | dropped",
                "logit high c value | mediate value m | linear in the mean",
                "tsls inv c value @inst capital | mediate value m | instruments",
                "ls inv c value | bygroup capital | @median(capital)",
                "ls inv c value | bygroup year > 2000 | fewer than two groups",
                "ls(cx=f) inv c size | bygroup size | nothing can be compared",
                "ls(cx=f) inv c | influence | needs a regressor",
                "ls inv c value | influence capital | Choose from: value"
            })
    void whatHasNoAnswerIsRefused(String model, String command, String reason) {
        assertThat(after(model).refusal(command)).contains(reason);
    }
}
