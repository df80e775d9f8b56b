package org.poolbench.command.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.workfile.Workspace;

class MarginsTest {
    private static final Workspace DATA = CommandRunner.on("grunfeld-gaps", Run.REFERENCE)
            .run("genr big = value > 1000", "genr high = inv > 60")
            .workspace();

    private static CommandRunner after(String... commands) {
        return new CommandRunner(Run.REFERENCE, DATA).run(commands);
    }

    private static void same(Run margins, String section, String variable, Run estimate, String term) {
        for (String field : List.of("estimate", "stdError")) {
            assertThat(margins.number(section, variable, field))
                    .isCloseTo(estimate.number("coefficients", term, field), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls(cx=f) inv c value capital | value | value",
                "ls(cx=r, cre) inv c value capital | value | value",
                "ls(diff) inv value capital | value | d(value)",
                "ls(cx=f) inv c value capital ar(1) | value | value",
                "ls(cx=f) log(inv) c log(value) capital | log(value) | log(value)",
                "ls(cx=f) inv c value(-1) capital | value | value(-1)",
                "ls(cx=f) inv c value-@mean(value) capital | value | value-@mean(value)",
                "tsls(cx=f) inv c value @inst capital | value | value",
                "mg inv c value | value | value",
                "poisson(cx=f) inv c log(value) | log(value) | log(value)",
                "logit(cx=r) high c capital | capital | capital"
            })
    void aPlainTermHasItsCoefficient(String model, String variable, String term) {
        CommandRunner runner = after();
        Run estimate = runner.output(model);
        same(runner.output("margins " + variable), "marginalEffects", variable, estimate, term);
    }

    @ParameterizedTest
    @ValueSource(strings = {"logit high c value capital", "probit(w=capital) high c value capital"})
    void aProbabilityAgreesWithTheEstimatorsOwnTable(String model) {
        CommandRunner runner = after();
        Run estimate = runner.output(model);
        Run margins = runner.output("margins capital");
        for (String field : List.of("estimate", "stdError")) {
            assertThat(margins.number("marginalEffects", "capital", field))
                    .isCloseTo(estimate.number("marginalEffects", "capital", field), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ls(cx=f) inv c log(value) log(value)^2 value/capital sqrt(value)*big asinh(value) abs(value-700) exp(value/5000) @recode(big,value,0)",
                "ls(cx=f) inv c capital @perreg value",
                "probit high c value value*capital capital",
                "poisson inv c log(value) value*big"
            })
    void itIsTheSlopeOfTheFit(String model) {
        CommandRunner runner = after(model);
        double effect = runner.output("margins value").number("marginalEffects", "value", "estimate");
        runner.run(
                "genr value = value + 0.01",
                "fit up",
                "genr value = value - 0.02",
                "fit down",
                "genr slope = (up - down) / 0.02");
        assertThat(runner.output("describe slope").number("series", "slope", "mean"))
                .isCloseTo(effect, withinPercentage(1e-4));
    }

    @Test
    void productsMadeBeforehandMoveToo() {
        Run written = after("ls(cx=f) inv c log(value) log(value)^2 log(value)*capital capital")
                .output("margins log(value) @by capital");
        CommandRunner made = after(
                "genr lv = log(value)",
                "genr lv2 = log(value)^2",
                "genr both = lv*capital",
                "label both \"From a spreadsheet\"",
                "ls(cx=f) inv c lv lv2 both capital");
        Run kept = made.output("margins lv @by capital");
        assertThat(kept.number("marginalEffects", "lv", "stdError"))
                .isCloseTo(written.number("marginalEffects", "log(value)", "stdError"), withinPercentage(1e-6));
        assertThat(kept.number("turningPoint", "estimate"))
                .isCloseTo(written.number("turningPoint", "estimate"), withinPercentage(1e-6));
    }

    @Test
    void aRatioIsHeldFixed() {
        CommandRunner runner = after("genr q = value / capital");
        Run estimate = runner.output("ls(cx=f) inv c q capital");
        same(runner.output("margins capital"), "marginalEffects", "capital", estimate, "capital");
    }

    @Test
    void lagsAddUpAndTheLongRunDividesByTheAdjustment() {
        CommandRunner runner = after("ls(cx=f) log(inv) c value value(-1) log(inv(-1))");
        Run margins = runner.output("margins value");
        Map.of("marginalEffects", "c(2)", "sustained", "c(2) + c(3)", "longRun", "(c(2) + c(3)) / (1 - c(4))")
                .forEach((section, function) -> assertThat(Math.pow(margins.number(section, "value", "statistic"), 2))
                        .as(section)
                        .isCloseTo(
                                runner.output("wald " + function + " = 0").number("tests", "chi2", "statistic"),
                                withinPercentage(1e-4)));
    }

    @Test
    void significanceEndsWhereTheRecentredCoefficientIsJustSignificant() {
        CommandRunner runner =
                CommandRunner.on("produc", Run.REFERENCE).run("ls(cx=f, cov=cxcluster) log(gsp) c unemp emp unemp*emp");
        double end = runner.output("margins(level=0.1) unemp @by emp")
                .at("significant")
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .get("to")
                .getAsDouble();
        assertThat(runner.output("ls(cx=f, cov=cxcluster) log(gsp) c unemp emp unemp*(emp-" + end + ")")
                        .number("coefficients", "unemp", "p"))
                .isCloseTo(0.1, within(1e-7));
    }

    @Test
    void aDummyModeratorGivesTheProductsCoefficientAsTheDifference() {
        CommandRunner runner = after();
        Run estimate = runner.output("ls(cx=f) inv c capital capital*(year>1944)");
        assertThat(runner.output("margins capital @by year>1944").number("difference", "p"))
                .isCloseTo(estimate.number("coefficients", "capital*(year>1944)", "p"), withinPercentage(1e-6));
    }

    @Test
    void theTurningPointsIntervalEndsWhereTheSlopeIsJustSignificant() {
        CommandRunner runner = after();
        Run estimate = runner.output("ls inv c log(value) log(value)^2");
        Run margins = runner.output("margins value");
        assertThat(margins.number("turningPoint", "estimate"))
                .isCloseTo(
                        Math.exp(-estimate.number("coefficients", "log(value)", "estimate")
                                / 2
                                / estimate.number("coefficients", "log(value)^2", "estimate")),
                        withinPercentage(1e-7));
        assertThat(margins.at("turningPoint", "inside").getAsBoolean()).isTrue();
        assertThat(runner.output("wald c(2) + 2 * c(3) * " + Math.log(margins.number("turningPoint", "upper")) + " = 0")
                        .number("tests", "f", "p"))
                .isCloseTo(0.05, within(1e-6));
        assertThat(after("ls inv c value value^2 value^3")
                        .output("margins value")
                        .last()
                        .has("turningPoint"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls inv c value | margins capital | No regressor moves",
                "ls inv c value | margins valu | Did you mean",
                "ls inv c value | margins | margins x @by z",
                "ls inv c value | margins value @by | margins x @by z",
                "ls inv c value capital | margins value capital | margins x @by z",
                "ls inv c value capital | margins value @by capital | Add their product",
                "ls inv c capital value>1000 | margins value | terms that jump",
                "ls(cx=f) inv c @crossid @crossid*value | margins @crossid | not identified"
            })
    void whatHasNoAnswerIsRefused(String model, String command, String reason) {
        assertThat(after(model).refusal(command)).contains(reason);
    }

    @Test
    void aUnitWhoseOwnCoefficientWasDroppedIsLeftOutOfTheAverage() {
        CommandRunner runner = CommandRunner.on("grunfeld", Run.REFERENCE).run("smpl if @crossid < 3 or year = 1940");
        JsonObject own =
                runner.output("ls(cx=f) inv c @cxreg value").at("coefficients").getAsJsonObject();
        Run margins = runner.output("margins value");
        assertThat(margins.number("observations")).isEqualTo(40);
        assertThat(margins.noteCodes()).contains("rows-dropped");
        assertThat(margins.number("marginalEffects", "value", "estimate"))
                .isCloseTo(
                        own.keySet().stream()
                                .skip(1)
                                .mapToDouble(key ->
                                        own.getAsJsonObject(key).get("estimate").getAsDouble())
                                .average()
                                .orElseThrow(),
                        withinPercentage(1e-8));
    }
}
