package org.poolbench.estimate.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.document.Report;
import org.poolbench.message.Language;
import org.poolbench.message.Translator;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Workspace;

class DifferenceInDifferencesTest {
    @TempDir
    Path folder;

    /** Units u0 to u19 are treated from 2005, 2007 or 2010, and twenty more never are. */
    private CommandRunner staggered() {
        return on(new PolicyWorld(3, 1, 0.5, 0, 0).draw(new Random(1), 40, 10, 20));
    }

    private CommandRunner on(Panel panel) {
        return new CommandRunner(folder, Workspace.EMPTY.with(panel));
    }

    private CommandRunner withGaps() {
        Random random = new Random(2);
        return on(new PolicyWorld(3, 1, 0.5, 0, 0)
                .draw(random, Panels.shape(60, 10, (unit, period) -> period == 0 || random.nextInt(7) > 0), 30));
    }

    @Test
    void itIsTwoWayFixedEffectsClusteredByUnit() {
        CommandRunner runner = withGaps();
        assertThat(runner.output("did y x @treat d").at("coefficients"))
                .isEqualTo(
                        runner.output("ls(cx=f, per=f, cov=cxcluster) y c d x").at("coefficients"));
    }

    @Test
    void theEventStudyIsARegressionOnDummiesWithBinnedEnds() {
        CommandRunner runner = on(new PolicyWorld(1, 1, 0.5, 0, 0).draw(new Random(3), 40, 10, 20))
                .run("genr t = year - 2007", "genr g = @crossid <= 20");
        Run events = runner.output("did y x @treat d", "eventstudy(pre=3, post=1)");
        Run dummies = runner.output(
                "genr early = g * (t <= -3)",
                "genr lead = g * (t = -2)",
                "genr first = g * (t = 0)",
                "genr late = g * (t >= 1)",
                "ls(cx=f, per=f, cov=cxcluster) y c early lead first late x");
        Map.of("-3", "early", "-2", "lead", "0", "first", "1", "late")
                .forEach((time, series) -> Stream.of("estimate", "stdError")
                        .forEach(field -> assertThat(events.number("byEventTime", time, field))
                                .isCloseTo(dummies.number("coefficients", series, field), within(1e-10))));
        assertThat(events.at("byEventTime").getAsJsonObject().keySet()).hasSize(4);
        assertThat(events.number("tests", "preTrend", "statistic"))
                .isCloseTo(runner.output("wald early = 0, lead = 0").number("tests", "f", "statistic"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "did y @treat d",
                "did y x @treat d",
                "did(w=size) y @treat d",
                "did y @treat early",
                "did(smpl=\"@all if @crossid <= 20\") y @treat d"
            })
    void theBaconWeightsReproduceTheTwoWayEstimate(String command) {
        CommandRunner runner = staggered().run("genr size = exp(w)", "genr early = d or @crossid > 36");
        double twoWay = runner.output(command)
                .number("coefficients", command.substring(command.lastIndexOf(' ') + 1), "estimate");
        List<JsonObject> parts = runner.output("bacon").at("comparisons").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        assertThat(parts.stream()
                        .mapToDouble(part -> part.get("weight").getAsDouble())
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(parts.stream()
                        .mapToDouble(part -> part.get("weight").getAsDouble()
                                * part.get("estimate").getAsDouble())
                        .sum())
                .isCloseTo(twoWay, within(1e-10));
    }

    @Test
    void staggeredDatesAreFlaggedWithTheShareOnTreatedControls() {
        CommandRunner runner = staggered();
        Run output = runner.output("did y @treat d");
        String share = String.format(
                Locale.ROOT, "%.1f%%", 100 * runner.output("bacon").number("alreadyTreated"));
        assertThat(output.notes("text"))
                .anySatisfy(note -> assertThat(note).contains("3 different dates", share, "didcs"));
        assertThat(runner.output("eventstudy").noteCodes()).contains("staggered");
    }

    @Test
    void aFlatPreTrendIsNoProofAndADriftIsFound() {
        Run flat = on(new PolicyWorld(1, 1, 0, 0, 0).draw(new Random(4), 60, 10, 30))
                .output("did y @treat d");
        Run drifting = on(new PolicyWorld(1, 1, 0, 0.7, 0).draw(new Random(4), 60, 10, 30))
                .output("did y @treat d");
        assertThat(flat.at("verdict").getAsString()).contains("no evidence against", "not proof");
        assertThat(drifting.at("rejected").getAsBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 * d|must be 0 or 1|dose",
                "0|nothing is treated|widen the sample",
                "1|nothing to compare with|Add periods",
                "@crossid < 9|never changes|began before the data",
                "year > 2005|every cross-section at once|did not reach"
            })
    void aTreatmentThatShowsNothingIsRefusedWithTheWayOut(String formula, String cause, String remedy) {
        assertThat(staggered().refusal("genr t = " + formula, "did y @treat t")).contains(cause, remedy);
    }

    @Test
    void aTreatmentThatEndsKeepsWhatDoesNotNeedDates() {
        CommandRunner runner = staggered().run("genr t = d and (year < 2009 or @crossid > 1)");
        assertThat(runner.output("did y @treat t").noteCodes()).contains("treatment-ends", "trends-untested");
        for (String view : List.of("eventstudy", "didcs", "bacon")) {
            assertThat(runner.refusal(view)).contains("stays on");
        }
        assertThat(runner.output("placebo(draws=50)").number("p")).isLessThan(0.05);
        assertThat(runner.output("match(caliper=2) w").number("matchedTreated")).isGreaterThan(10);
        assertThat(runner.output("did y @treat @cumsum(t)>0").noteCodes()).doesNotContain("treatment-ends");
    }

    @Test
    void unitsTreatedBeforeTheDataAreLeftOutOfTheDatedViews() {
        CommandRunner runner = staggered().run("genr t = d or @crossid > 36");
        assertThat(runner.output("did y @treat t").noteCodes()).contains("always-treated");
        JsonElement with = runner.output("didcs").at("overall");
        assertThat(with)
                .isEqualTo(runner.output("smpl @all if @crossid <= 36", "did y @treat d", "didcs")
                        .at("overall"));
    }

    @Test
    void withoutUntreatedUnitsTheNotYetTreatedServe() {
        CommandRunner runner = staggered().run("smpl @all if @crossid <= 20");
        assertThat(runner.output("did y @treat d").noteCodes()).contains("none-untreated");
        Run effects = runner.output("didcs");
        assertThat(effects.at("comparison").getAsString()).isEqualTo("notYet");
        assertThat(effects.at("byCohort").getAsJsonObject().keySet())
                .contains("2005:2009")
                .noneMatch(cell -> cell.contains("2010"));
        assertThat(runner.refusal("match w")).contains("never treated");
    }

    @Test
    void fewTreatedClustersGetAWarningAndNoVerdict() {
        Run output = on(new PolicyWorld(1, 1, 0, 0, 0).draw(new Random(5), 40, 10, 2))
                .output("did y @treat d");
        assertThat(output.noteCodes()).contains("few-clusters", "trends-untested");
        assertThat(output.at("rejected").isJsonNull()).isTrue();
    }

    @Test
    void aCellUsesTheUnitsThatHaveBothOfItsPeriods() {
        CommandRunner runner = withGaps();
        double cell = runner.output("did y @treat d", "didcs").number("byCohort", "2005:2008", "estimate");
        runner.run(
                "genr cohort = @crossid <= 30 and @crossid - 3 * @floor(@crossid / 3) = 1",
                // A unit without a row in 2005 is dated by its next one.
                "smpl 2008 2008 if cohort and not @isna(y(-3)) or @crossid > 30",
                "genr change = y - y(-4)");
        assertThat(cell)
                .isCloseTo(
                        runner.output("ls change c cohort").number("coefficients", "cohort", "estimate"),
                        within(1e-10));
    }

    @Test
    void everyViewJoinsTheChapterWithItsChart() {
        CommandRunner runner = withGaps().run("did y @treat d", "bacon", "placebo(draws=50)", "match(caliper=1) w");
        Report chapter = runner.report("writeup");
        assertThat(CommandRunner.printed(chapter, Translator.ENGLISH))
                .contains(
                        "parallel trends",
                        "Callaway",
                        "Goodman-Bacon",
                        "placebo",
                        "Balance before and after matching",
                        "Figure 7");
        for (Language language : Language.values()) {
            assertThat(CommandRunner.printed(chapter, language.translator())).doesNotContain("{", "NaN");
        }
    }

    @Test
    void aTreatmentTypedAsAProductIsReadAsOneSwitch(@TempDir Path folder) {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run("genr treated = @crossid < 5", "genr post = year > 1944", "genr d = treated * post");
        Function<String, String> read = treatment -> CommandRunner.printed(
                        runner.report("did inv @treat " + treatment, "explain"), Translator.ENGLISH)
                .lines()
                .filter(line -> line.startsWith("Within"))
                .collect(Collectors.joining());
        assertThat(read.apply("treated*post"))
                .contains("a value of 1 rather than 0")
                .isEqualTo(read.apply("d"));
    }
}
