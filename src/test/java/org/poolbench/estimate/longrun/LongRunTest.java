package org.poolbench.estimate.longrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.inference.cointegration.LongWorld;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Workspace;

class LongRunTest {
    private static final LongWorld COINTEGRATED = new LongWorld(LongWorld.Trouble.NONE, 0.4, 1);

    @TempDir
    Path folder;

    private CommandRunner on(LongWorld world, int units, int periods) {
        return new CommandRunner(folder, Workspace.EMPTY.with(world.draw(new Random(1), units, periods)));
    }

    private CommandRunner gasoline() {
        return CommandRunner.on("gasoline", folder);
    }

    @Test
    void dynamicFixedEffectsAreARegressionOfChangesOnLevels() {
        CommandRunner runner = gasoline();
        Run plain = runner.output("ls(cx=f) d(lgaspcar) c lgaspcar(-1) lincomep d(lgaspcar(-1)) d(lincomep)");
        Run ardl = runner.output("ardl(type=dfe, deplags=2, reglags=1) lgaspcar lincomep");
        double adjustment = plain.number("coefficients", "lgaspcar(-1)", "estimate");
        assertThat(ardl.number("longRun", "lincomep", "estimate"))
                .isCloseTo(-plain.number("coefficients", "lincomep", "estimate") / adjustment, within(1e-9));
        Map.of("ec", "lgaspcar(-1)", "c", "c", "d(lgaspcar(-1))", "d(lgaspcar(-1))")
                .forEach((ours, theirs) -> List.of("estimate", "stdError")
                        .forEach(part -> assertThat(ardl.number("shortRun", ours, part))
                                .isCloseTo(plain.number("coefficients", theirs, part), within(1e-9))));
    }

    @Test
    void periodEffectsAreThoseOfTheTwoWayModel() {
        CommandRunner runner = gasoline();
        assertThat(runner.output("ardl(type=dfe, deplags=1, reglags=1, per=f) lgaspcar lincomep")
                        .number("shortRun", "ec", "estimate"))
                .isCloseTo(
                        runner.output("ls(cx=f, per=f) d(lgaspcar) c lgaspcar(-1) lincomep d(lincomep)")
                                .number("coefficients", "lgaspcar(-1)", "estimate"),
                        within(1e-9));
    }

    @Test
    void pooledDolsIsARegressionWithEachUnitsOwnChanges() {
        CommandRunner runner = gasoline();
        Function<String, Run> dols =
                errors -> runner.output("cointreg(method=dols, lag=0, lead=1, " + errors + ") lgaspcar lincomep");
        Function<String, Run> plain = errors ->
                runner.output("ls(cx=f, " + errors + ") lgaspcar c lincomep @cxreg d(lincomep) d(lincomep(1))");
        List.of("estimate", "stdError")
                .forEach(part -> assertThat(dols.apply("nodf").number("coefficients", "lincomep", part))
                        .isCloseTo(
                                plain.apply("nodf, cov=cxcluster").number("coefficients", "lincomep", part),
                                within(1e-9)));
        ToDoubleFunction<Run> variance = run -> Math.pow(run.number("coefficients", "lincomep", "stdError"), 2);
        double share = 3.0 / 17;
        assertThat(variance.applyAsDouble(dols.apply("cov=dk")))
                .isCloseTo(
                        variance.applyAsDouble(dols.apply("cov=cxcluster"))
                                + variance.applyAsDouble(plain.apply("nodf, cov=dk")) / (1 - share + share * share / 3),
                        within(1e-9));
    }

    @Test
    void bothCorrectionsRemoveMostOfTheBiasThatFeedbackGivesLeastSquares() {
        CommandRunner runner = on(new LongWorld(LongWorld.Trouble.FEEDBACK, 0.3, 1), 200, 40);
        ToDoubleFunction<String> bias =
                method -> Math.abs(runner.output(method + " y c x1 x2").number("coefficients", "x1", "estimate") - 1);
        double plain = bias.applyAsDouble("ls(cx=f)");
        assertThat(bias.applyAsDouble("cointreg")).isLessThan(plain / 2);
        assertThat(bias.applyAsDouble("cointreg(method=dols, lag=2, lead=2)")).isLessThan(plain / 2);
    }

    @Test
    void thePooledMeanGroupIsWhereTheUnitsLikelihoodsAddUpToMost() {
        CommandRunner runner = on(COINTEGRATED, 4, 30);
        Run pooled = runner.output("ardl(deplags=1, reglags=1) y x1");
        double theta = pooled.number("longRun", "x1", "estimate");
        DoubleUnaryOperator likelihood = slope -> IntStream.rangeClosed(1, 4)
                .mapToDouble(unit -> runner.output(
                                "genr gap = y(-1) - " + slope + " * x1",
                                "ls(smpl=\"if @crossid = " + unit + "\") d(y) c gap d(x1)")
                        .number("statistics", "logLikelihood"))
                .sum();
        double peak = likelihood.applyAsDouble(theta);
        assertThat(pooled.number("statistics", "logLikelihood")).isCloseTo(peak, within(1e-8));
        assertThat(List.of(likelihood.applyAsDouble(theta - 1e-4), likelihood.applyAsDouble(theta + 1e-4)))
                .allMatch(beside -> beside < peak);
    }

    @Test
    void lagsReachBeforeTheSample() {
        assertThat(gasoline()
                        .output("smpl 1965 @last", "ardl(deplags=2, reglags=2) lgaspcar lincomep")
                        .number("statistics", "observations"))
                .isEqualTo(18 * 14);
    }

    @Test
    void schwarzFindsASecondLagWhereThereIsOne() {
        assertThat(on(new LongWorld(LongWorld.Trouble.SERIAL, 0.6, 1), 10, 150)
                        .output("ardl y x1")
                        .at("shortRun")
                        .getAsJsonObject()
                        .keySet())
                .contains("d(y(-1))")
                .doesNotContain("d(y(-2))");
        assertThat(on(COINTEGRATED, 10, 60)
                        .output("ardl y x1 x2")
                        .at("shortRun")
                        .getAsJsonObject()
                        .keySet())
                .containsExactly("ec", "d(x1)", "d(x2)", "c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ardl",
                "cointreg",
                "cointreg(method=dols)",
                "coint",
                "coint(kao)",
                "coint(westerlund)",
                "cause",
                "uroot2"
            })
    void aUnitWithAGapIsShortenedAndAConstantOrShortOneLeftOut(String command) {
        CommandRunner runner = on(COINTEGRATED, 8, 40)
                .run(
                        "genr y = @recode(@crossid = 1 and year = 2005 or @crossid = 2 and year > 2003, NA, @recode(@crossid = 3, 1, y))");
        List<String> names = runner.workspace().panel().index().units();
        assertThat(String.join(" ", runner.output(command + " y x1").notes("text")))
                .contains("without gaps is used for " + names.get(0), "exactly: " + names.get(1), names.get(2) + ".");
    }

    @Test
    void anAdjustmentThatDrivesAwayIsAWarning() {
        CommandRunner runner = on(new LongWorld(LongWorld.Trouble.NONE, 1.1, 1), 6, 30);
        assertThat(runner.output("ardl(type=dfe) y x1 x2").noteCodes()).contains("unstable");
        assertThat(CommandRunner.printed(runner.report("explain"), Translator.ENGLISH))
                .contains("no clear evidence that y returns");
    }

    @Test
    void aClimbThatFindsNoPeakIsRefused() {
        double[] x = {1, -2, 0.5, 3, -1, 2};
        ErrorCorrection unit = new ErrorCorrection(
                new double[] {1, 2, -1, 0, 3, -2}, x, new double[][] {x}, new double[][] {Vectors.filled(6, 1)});
        assertThatThrownBy(() ->
                        PooledMeanGroup.of(List.of(unit, unit), List.<double[]>of(new double[] {1}), new ArrayList<>()))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("did not settle");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "ardl(deplags=6, reglags=6) lgaspcar lincomep; consecutive periods",
                "cointreg(method=dols, lag=4, lead=4) lgaspcar lincomep lrpmg; Use fewer lags or regressors",
                "cointreg(lead=2) lgaspcar lincomep; belong to dynamic OLS",
                "ardl lgaspcar lgaspcar(-1) lincomep; List the levels only",
                "ardl(cx=r) lgaspcar lincomep; no random effects",
                "ardl(type=mg, cov=dk) lgaspcar lincomep; takes no Driscoll-Kraay",
                "ardl(per=f) lgaspcar @meanper(lincomep); Period effects leave nothing",
                "cointreg lgaspcar lincomep 2*lincomep; a combination of the others",
                "coint lgaspcar; at least one regressor",
                "coint(kao, pedroni) lgaspcar lincomep; Name one of",
                "coint(kao, exog=trend) lgaspcar lincomep; no trend",
                "coint lgaspcar lrpmg(0 to -7); up to 7 regressors",
                "uroot2 @meanper(lincomep); nothing left to test",
                "cause(lag=6) lgaspcar lincomep; consecutive periods"
            })
    void aRefusalNamesTheCause(String command, String cause) {
        assertThat(gasoline().refusal(command)).contains(cause);
    }

    @Test
    void aPoolHasTheViews() {
        CommandRunner runner = gasoline().run("pool p AUSTRIA BELGIUM CANADA DENMARK FRANCE");
        assertThat(runner.output("p.uroot2 lgaspcar?")
                        .at("units")
                        .getAsJsonObject()
                        .keySet())
                .hasSize(5);
        assertThat(runner.output("p.coint(kao) lgaspcar? lincomep?").at("tests"))
                .isEqualTo(runner.output("smpl @all if @crossid <= 5", "coint(kao) lgaspcar lincomep")
                        .at("tests"));
    }

    /** Its tests are at the 5% level, so one panel in five may lead elsewhere. */
    @Test
    void theGuideEndsWhereTheDataLead() {
        Map.of(new LongWorld(LongWorld.Trouble.NONE, 1, 1), "differences", COINTEGRATED, "longRun")
                .forEach((world, road) -> assertThat(IntStream.range(0, 5)
                                .mapToObj(seed -> roadOn(world.draw(new Random(seed), 15, 40)))
                                .filter(road::equals))
                        .hasSizeGreaterThanOrEqualTo(4));
    }

    @Test
    void stationarySeriesStayInLevels() {
        assertThat(on(COINTEGRATED, 15, 40)
                        .output("choose d(y) c d(x1)")
                        .at("road")
                        .getAsString())
                .isEqualTo("levels");
    }

    private String roadOn(Panel panel) {
        CommandRunner runner = new CommandRunner(folder, Workspace.EMPTY.with(panel));
        Run guide = runner.output("choose y c x1 x2");
        String command = guide.at("command").getAsString();
        assertThat(guide.at("coefficients"))
                .isEqualTo(runner.output(command).at(command.startsWith("ardl") ? "longRun" : "coefficients"));
        return guide.at("road").getAsString();
    }

    @Test
    void aLongRunRecommendationAnswersSharedShocks() {
        Run guide = on(new LongWorld(LongWorld.Trouble.COMMON_SHOCKS, 0.3, 1), 20, 50)
                .output("choose y c x1 x2");
        assertThat(guide.noteCodes()).contains("period-effects", "cross-section-dependence");
        assertThat(guide.at("road").getAsString()).isEqualTo("longRun");
        assertThat(guide.at("command").getAsString()).contains("per=f", "cov=dk");
    }

    @Test
    void aReaderIsToldWhenTheIntervalsOfTheLongRunAreTooNarrow() {
        assertThat(CommandRunner.printed(
                        gasoline().report("ardl lgaspcar lincomep", "writeup(parts=results)"), Translator.ENGLISH))
                .contains("the intervals may be much too narrow", "Clustered ones are safer");
        assertThat(CommandRunner.printed(gasoline().report("ardl lgaspcar lincomep", "explain"), Translator.ENGLISH))
                .contains("Clustered ones are safer");
    }

    @Test
    void aChapterHasTheTestsTheRelationAndTheSpeed() {
        CommandRunner runner = gasoline()
                .run(
                        "cause d(lgaspcar) d(lincomep)",
                        "cointreg lgaspcar lincomep lrpmg",
                        "ardl(type=mg, deplags=1, reglags=1) lgaspcar lincomep lrpmg");
        assertThat(CommandRunner.printed(runner.report("writeup"), Translator.ENGLISH))
                .contains(
                        "CIPS",
                        "Group ADF",
                        "Granger causality tests",
                        "aᵢ − 0.359 lincomepᵢₜ − 0.282 lrpmgᵢₜ",
                        "on average 51.0% of the gap is corrected in the next year",
                        "Testing for error correction in panel data");
        assertThat(runner.table("compare").stream().filter(row -> row.startsWith("lincomep|")))
                .singleElement()
                .asString()
                .doesNotContain("||");
    }
}
