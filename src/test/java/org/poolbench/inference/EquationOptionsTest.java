package org.poolbench.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.inference.guide.EstimatorComparison;
import org.poolbench.message.Attempt;
import org.poolbench.model.Resampling;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;

/** A test honours each option of its equation, or says what it leaves out, or refuses. */
class EquationOptionsTest {
    private static final String TERMS = " log(gsp) c unemp log(emp)";

    private static Run after(String options, String test) {
        return Run.on(
                "produc",
                "smpl 1970 1977",
                "genr region = @floor((@crossid - 1) / 8)",
                "ls(" + options + ")" + TERMS,
                test);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cx=f, absorb=region*year",
                "absorb=unit",
                "cx=r, absorb=region",
                "cx=f, w=pop, wgt=cxdiag",
                "cx=r, cluster=pair",
                "cx=r, cov=boot, reps=20",
                "cx=f, ar=unit, absorb=year",
                "ar=common, w=pop",
                "cx=r, cre",
                "cx=r, rancalc=ml"
            })
    void everyTestGivesNumbersOrAReason(String options) {
        Panel panel = Simulated.withExtras(Panels.unbalanced(new Random(3), 22, 7));
        Subject subject = new Subject(panel, Panels.estimate(panel, "ls(" + options + ") y c x z"));
        List<Finding> findings = EquationTests.ALL.stream()
                .map(test -> test.with(Options.NONE.with(Resampling.DRAWS, 100)))
                .flatMap(test -> Attempt.of(() -> test.run(subject, arguments(test))).result().stream())
                .toList();
        assertThat(findings).hasSizeGreaterThanOrEqualTo(EquationTests.ALL.size() - 4);
        assertThat(findings.stream().flatMap(finding -> finding.decisive().stream()))
                .allMatch(row -> row.statistic().p() >= 0 && row.statistic().p() <= 1);
        assertThat(EstimatorComparison.of(subject)
                        .estimates()
                        .get(EstimatorComparison.Kind.WITHIN)
                        .result())
                .isPresent();
    }

    private static String arguments(EquationTest test) {
        return switch (test.arguments()) {
            case NONE -> "";
            case RESTRICTIONS, REGRESSORS -> "z";
            case OTHER_SERIES -> "x2";
        };
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fixedtest; crossSectionF",
                "hettest(reps=100); groupwise",
                "serialtest(type=lbi, reps=100); baltagiWu",
                "normtest; jarqueBera",
                "testdrop unemp; f"
            })
    void absorbedYearsGiveWhatTheirDummiesGive(String test, String key) {
        assertThat(after("cx=f, absorb=year", test).number("tests", key, "statistic"))
                .isCloseTo(after("cx=f, per=f", test).number("tests", key, "statistic"), withinPercentage(1e-6));
    }

    @Test
    void wooldridgeAbsorbsInDifferencesAndCountsWhatItAbsorbs() {
        // The 48 × 7 changes have 7 effects and 2 slopes.
        assertThat(after("cx=f, absorb=year", "serialtest").number("tests", "wooldridge", "statistic"))
                .isCloseTo(
                        after("cx=f, per=f", "serialtest").number("tests", "wooldridge", "statistic") * (336 - 9) / 336,
                        withinPercentage(1e-6));
        assertThat(after("absorb=region", "serialtest").at("tests"))
                .isEqualTo(after("cx=f", "serialtest").at("tests"));
    }

    @Test
    void droppingARegressorUsesTheBootstrapOfTheEquation() {
        String options = "cx=f, cov=boot, reps=30";
        assertThat(after(options, "testdrop unemp").number("tests", "robustF", "statistic"))
                .isCloseTo(after(options, "wald unemp").number("tests", "f", "statistic"), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cx=f, absorb=region*year; slopetest; leave out the absorbed effects (region × year)",
                "cx=f, per=f, absorb=region*year; fixedtest; no test of their own: Period",
                "absorb=region*year; rcomptest; only the cross-section effects are tested",
                "cx=f, w=pc; ranhaus; leave out the row weights",
                "cx=r, cre; ranhaus; leave out the Mundlak means",
                "cx=r, cre; testdrop unemp; means are tested with them",
                "cx=f, cov=boot, reps=20; testadd pc; not bootstrapped",
                "cx=f, cov=boot, reps=20; estimators; not bootstrapped",
                "cx=f, ar=common; serialtest(type=q, reps=100); without the AR(1) correction",
                "cx=r, rancalc=ml; testadd pc; variance components",
                "cx=f, cluster=region; wald unemp; rest on only 6",
            })
    void saysWhatDiffers(String options, String test, String note) {
        assertThat(after(options, test).last().get("notes").toString()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "cx=f, absorb=region*year, w=pc; cdtest; absorbed effects (region × year)",
                "cx=f, cov=dk; wald unemp; Driscoll-Kraay",
                "cx=f, cov=dk; testdrop unemp; Driscoll-Kraay",
            })
    void givesNoVerdict(String options, String test, String reason) {
        assertThat(after(options, test).at("verdict").getAsString())
                .startsWith("No verdict")
                .contains(reason);
    }

    @Test
    void clusteredMeansNeedTwentyClustersEach() {
        assertThat(after("cx=r, cre, cov=cxcluster", "output").notes("text"))
                .anyMatch(note -> note.startsWith("At the 5% level"));
        assertThat(Run.on("produc", "ls(cx=r, cre, cov=cxcluster)" + TERMS + " pc")
                        .notes("text"))
                .anyMatch(note -> note.contains("too often to give a verdict"));
    }

    @Test
    void theGuideKeepsClustersAndRefusesWeights() {
        Run run = after("", "choose(cluster=region, absorb=year)" + TERMS);
        assertThat(run.at("command").getAsString()).contains("cluster=region", "absorb=year");
        assertThat(run.last().get("notes").toString())
                .contains("already allow for this")
                .doesNotContain("call for standard errors clustered");
        assertThat(after("", "choose(w=pc)" + TERMS).refusal()).contains("Remove the effects, weights");
    }

    @Test
    void storedTestsSurviveSavingLoadingAndRenaming(@TempDir Path folder) {
        List<String> tests = List.of(
                "hettest(type=glejser, reps=100)",
                "serialtest(type=q, lag=3, reps=100)",
                "normtest",
                "fixedtest",
                "testadd value^2",
                "diagnose");
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run(
                        "smpl 1935 1942",
                        "genr size = value > 1000",
                        "a.ls(cx=f, absorb=size*year, w=capital, cluster=firm) inv c value");
        List<JsonElement> before =
                tests.stream().map(test -> runner.output(test).at("tests")).toList();
        runner.run(
                "save kept",
                "load kept",
                "rename value worth",
                "rename size big",
                "rename capital stock",
                "rename a b",
                "save kept",
                "load kept");
        List<String> stored = runner.workspace().equation("b").tests();
        assertThat(stored).contains("testadd worth^2");
        assertThat(stored.stream().map(test -> runner.output("b." + test).at("tests")))
                .containsExactlyElementsOf(before);
    }
}
