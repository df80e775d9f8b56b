package org.poolbench.command.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

class PredictTest {
    private static final Workspace DATA = CommandRunner.on("grunfeld", Run.REFERENCE)
            .run("genr high = inv > 60", "genr size = @ntile(capital, 3)", "genr half = @crossid > 5")
            .workspace();

    private static CommandRunner after(String... commands) {
        return new CommandRunner(Run.REFERENCE, DATA).run(commands);
    }

    private static void agree(CommandRunner runner, String a, String b, int rows) {
        Run gaps = runner.output("genr gap = abs(" + a + " - (" + b + "))", "describe gap");
        assertThat(gaps.number("series", "gap", "observations")).isEqualTo(rows);
        assertThat(gaps.number("series", "gap", "max")).isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls(cx=f, per=f, absorb=size, w=capital) inv c value | inv | 200",
                "ls(cx=f, per=f) inv c value ar(1) | inv | 190",
                "ls(cx=f, ar=unit, wgt=cxdiag) inv c value @expand(size,@dropfirst) | inv | 200",
                "ls(cx=f) inv c @cxreg value @perreg capital | inv | 200",
                "ls(diff, per=f) inv value capital | inv | 190",
                "tsls(ah) inv value | inv | 180",
                "tsls(cx=f) inv c value @inst capital | inv | 200",
                "mg inv c value capital | inv | 200",
                "poisson(cx=f, per=f) inv c log(value) | inv | 200",
                "probit(cx=r, cre) high c capital | high | 200",
                "tobit(left=0, right=2000) inv c value | inv | 200",
                "qreg(cx=f, quant=0.25, reps=20) inv c value | inv | 200"
            })
    void inItsOwnRowsTheFitIsYLessTheResidual(String model, String y, int rows) {
        agree(after(model, "fit z"), "z", y + " - resid", rows);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ls(cx=r) inv c value capital", "ls(cx=r, cre) inv c value capital"})
    void randomEffectsAreIncluded(String model) {
        CommandRunner runner = after();
        double ssr = runner.output(model).number("unweighted", "ssrWithEffects");
        assertThat(200 * Math.pow(runner.output("fit").number("statistics", "rmse"), 2))
                .isCloseTo(ssr, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"per=f", "per=f, system", "per=f, transform=fod"})
    void gmmIsInLevelsWithItsPeriodDummiesAndAnEffectForEachUnit(String options) {
        CommandRunner runner = CommandRunner.on("produc", Run.REFERENCE).run("smpl 1982 @last");
        Run estimate = runner.output("gmm(collapse, " + options + ") unemp unemp(-1) @inst @dyn(unemp,-2,-4)");
        runner.run("fit z", "smpl 1986 1986");
        agree(
                runner,
                "d(z)",
                estimate.number("coefficients", "unemp(-1)", "estimate") + " * d(unemp(-1)) + "
                        + (estimate.number("coefficients", "year=1986", "estimate")
                                - estimate.number("coefficients", "year=1985", "estimate")),
                48);
        assertThat(runner.output("smpl 1983 @last", "fit").number("statistics", "rmse"))
                .isLessThan(1);
    }

    @Test
    void absorbedEffectsOfNewRowsAreThoseOfDummies() {
        agree(
                after(
                        "smpl @first 1950",
                        "a.ls(cx=f, absorb=size) inv c value",
                        "b.ls(cx=f) inv c value @expand(size,@dropfirst)",
                        "smpl 1951 @last",
                        "a.fit za",
                        "b.fit zb"),
                "za",
                "zb",
                40);
    }

    @Test
    void aRowWhoseEffectIsNotIdentifiedGetsNoValue() {
        Run fit = after("smpl if half = (year > 1944)", "ls(cx=f, per=f) inv c value", "smpl @all")
                .output("fit z");
        assertThat(fit.number("values")).isEqualTo(100);
        assertThat(fit.notes("text")).anyMatch(note -> note.contains("100 whose effect"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ls(cx=f, per=f) inv c value",
                "ls inv c value @expand(year,@dropfirst)",
                "ls inv c @perreg value"
            })
    void aNewPeriodHasNoEffect(String model) {
        assertThat(after("smpl @first 1950", model, "smpl 1951 @last").refusal("forecast z"))
                .contains("40 whose effect");
    }

    /** Each forecast is the one-step fit on data in which the earlier forecasts have taken the place of y. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls(cx=f) inv c inv(-1) inv(-2)*half value | z",
                "ls(cx=f) log(inv) c log(inv(-1)) value | exp(z)",
                "ls(cx=f) d(inv) c inv(-1) d(value) | inv(-1) + z",
                "ls(cx=f) inv c value ar(1) | z",
                "ls(diff) inv value | z",
                "ls(cx=f) inv c before value | z"
            })
    void aForecastFeedsOnItself(String model, String implied) {
        CommandRunner runner = after(
                "genr before = inv(-1)", "smpl @first 1951", model, "smpl 1952 @last", "eq01.forecast(g, e) ahead");
        for (int year = 1952; year <= 1954; year++) {
            runner.run("smpl " + year + " " + year, "genr before = inv(-1)", "fit z", "genr inv = " + implied);
        }
        agree(runner.run("smpl @all"), "ahead", "z", 30);
    }

    @Test
    void theStatisticsFollowTheirDefinitions() {
        CommandRunner runner = after("ls inv c value");
        Run fit = runner.output("fit z");
        Run means = runner.output(
                "genr p = 100 * abs(resid / inv)", "genr zz = z^2", "genr yy = inv^2", "describe p zz yy");
        assertThat(fit.number("statistics", "mape"))
                .isCloseTo(means.number("series", "p", "mean"), withinPercentage(1e-8));
        assertThat(fit.number("statistics", "rmse") / fit.number("statistics", "theil"))
                .isCloseTo(
                        Math.sqrt(means.number("series", "zz", "mean"))
                                + Math.sqrt(means.number("series", "yy", "mean")),
                        withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls inv c value | fit inv | overwritten",
                "ls inv c value | forecast a b | forecast y_forecast",
                "ls inv c value | fit year | year",
                "mg(cce) inv c value | fit z | period means",
                "logit(cx=f) high c value | fit z | does not estimate the effects",
                "logit high c high(-1) value | forecast z | not linear",
                "ls inv^2 c inv(-1) | forecast z | cannot be worked out"
            })
    void whatWouldBeWrongIsRefused(String model, String command, String reason) {
        assertThat(after(model).refusal(command)).contains(reason);
    }

    @Test
    void theWordsStayFreeAsNames() {
        assertThat(after(
                                "genr fit = inv",
                                "fit = 2 * fit",
                                "fit.hist",
                                "vector(2) forecast",
                                "forecast(2) = 3",
                                "scalar margins = 1",
                                "margins = forecast(2) + margins",
                                "equation influence.ls fit c value")
                        .workspace()
                        .findVariable("margins"))
                .contains(new Variable.Scalar(4));
    }
}
