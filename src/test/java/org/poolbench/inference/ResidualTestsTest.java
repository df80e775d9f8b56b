package org.poolbench.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Term;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.ModelChooser;
import org.poolbench.message.Progress;
import org.poolbench.message.Remedy;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;

class ResidualTestsTest {
    private static final String FIXED = "ls(cx=f) inv c value capital";
    private static final String DEATHS = "ls(cx=f) fatal/pop c beertax unemp";

    static Stream<Trial> trials() {
        return FurtherTrials.ALL.stream()
                .filter(trial -> trial.test().contains("type=") && trial.model().matches("ls\\((cx=r|ar=common)\\).*"));
    }

    /** A brief run, which catches a broken bootstrap. The full one is {@code benchmark/simulate}. */
    @ParameterizedTest
    @MethodSource("trials")
    void holdsItsLevelAndFindsItsFault(Trial trial) {
        assertThat(trial.size(100, 10, 20)).isLessThan(0.12);
        assertThat(trial.power(20, 10, 20)).isGreaterThan(0.6);
    }

    @Test
    void aDisputedVerdictRecommendsWhatIsSafeEitherWay() {
        Run run = Run.on("fatalities", DEATHS, "hettest");
        assertThat(run.at("rejected").getAsBoolean()).isFalse();
        assertThat(run.at("disputed").getAsBoolean()).isTrue();
        assertThat(run.at("verdict").getAsString())
                .contains("The textbook p-value points the other way (p < 0.001)", "safe either way")
                .doesNotContain("not needed");
        assertThat(run.notes("text")).anyMatch(note -> note.contains("cannot be trusted"));
        assertThat(Run.on("fatalities", DEATHS, "hettest(level=0.1)")
                        .at("disputed")
                        .getAsBoolean())
                .isFalse();
    }

    @Test
    void theGuideClustersWhereOnlyTheTextbookFindsUnequalVariances() {
        ModelSpec spec = ModelSpec.of(new PooledLeastSquares(), Terms.of(Term.parse("y"), Term.parseList("x")));
        Guide guide = ModelChooser.choose(
                Simulated.draw(new Random(2), 30, 5, List.of(Simulated.Fault.EFFECTS)), spec, 0.01, Progress.UNWATCHED);
        assertThat(guide.findsFaultyErrors()).isFalse();
        assertThat(guide.recommended().spec().errors().kind()).isEqualTo(CovarianceKind.UNIT_CLUSTER);
    }

    @Test
    void aSeedRepeatsTheBootstrapAndAnotherMovesIt() {
        List<Double> p = Stream.of(1, 1, 2)
                .map(seed -> Run.on("fatalities", DEATHS, "hettest(type=bp, reps=300, seed=" + seed + ")")
                        .number("tests", "breuschPaganBootstrap", "p"))
                .toList();
        assertThat(p.get(0)).isEqualTo(p.get(1)).isNotEqualTo(p.get(2));
    }

    @Test
    void breuschGodfreyAfterFixedEffectsPointsToWooldridge(@TempDir Path folder) {
        CommandRunner runner = CommandRunner.on("fatalities", folder).run("fe." + DEATHS);
        assertThat(runner.output("serialtest(type=bg)").at("rejected").isJsonNull())
                .isTrue();
        assertThat(offers(runner.report("serialtest(type=bg)"))).containsExactly("fe.serialtest");
    }

    @Test
    void aNegativeHausmanStatisticOffersOneVariance(@TempDir Path folder) {
        String terms = " log(gsp) c log(pcap) log(pc) log(emp) unemp";
        CommandRunner runner = CommandRunner.on("produc", folder)
                .run("fe.ls(cx=f, conv=stata)" + terms, "re.ls(cx=r, conv=stata)" + terms);
        assertThat(offers(runner.report("ranhaus")))
                .containsExactly("re.revise(fixed)", "re.ranhaus(aux)", "re.ranhaus(sigmamore)");
        assertThat(offers(runner.report("hausman fe re"))).containsExactly("hausman(sigmamore) fe re");
        assertThat(runner.output("hausman(sigmamore) fe re").number("tests", "hausman", "statistic"))
                .isPositive()
                .isCloseTo(
                        runner.output("ranhaus(sigmamore)").number("tests", "crossSection", "statistic"), within(1e-8));
    }

    private static List<String> offers(Report report) {
        return report.body().stream()
                .flatMap(block -> block instanceof Block.Paragraph paragraph
                        ? paragraph.remedies().stream().map(Remedy::command)
                        : block instanceof Block.Offer offer ? Stream.of(offer.command()) : Stream.empty())
                .toList();
    }

    @Test
    void fewUnitsGiveOneVarianceABootstrapAndTheClassicFormAWarning() {
        assertThat(Run.on("grunfeld", FIXED, "ranhaus(sigmamore, reps=100)")
                        .number("tests", "crossSectionBootstrap", "p"))
                .isBetween(0.2, 0.7);
        assertThat(Run.on("grunfeld", FIXED, "ranhaus").notes("text"))
                .anyMatch(note -> note.contains("rejects over 10%"));
    }

    @Test
    void whiteCountsADummyOnceAndIgnoresTheOriginOfARegressor() {
        Run plain = Run.on("grunfeld", "ls inv c @trend (year>1945)", "hettest(type=white, reps=100)");
        assertThat(plain.number("tests", "white", "df")).isEqualTo(4);
        assertThat(Run.on("grunfeld", "ls inv c (year+100000) (year>1945)", "hettest(type=white, reps=100)")
                        .number("tests", "white", "statistic"))
                .isCloseTo(plain.number("tests", "white", "statistic"), within(1e-6));
    }

    @Test
    void aLagReachesAcrossAGapButNotAcrossUnits() {
        Run run = Run.on("grunfeld", "smpl if year <> 1940", FIXED, "serialtest(type=q, lag=2, reps=100)");
        assertThat(run.number("correlogram", "1", "observations")).isEqualTo(10 * 17);
        assertThat(run.number("correlogram", "2", "observations")).isEqualTo(10 * 16);
    }

    @Test
    void pairwiseCorrelationsAreThoseOfEachPairAlone() {
        Run all = Run.on("grunfeld-gaps", "cor(pairwise, spearman) inv value(-2) d(capital)");
        Run pair = Run.on("grunfeld-gaps", "cor(spearman) value(-2) d(capital)");
        for (String key : List.of("correlation", "p", "within", "withinP", "pairs")) {
            assertThat(all.number(key, "value(-2)", "d(capital)"))
                    .isEqualTo(pair.number(key, "value(-2)", "d(capital)"));
        }
        assertThat(all.number("pairs", "inv", "inv")).isEqualTo(156);
    }

    @Test
    void diagnoseHasEachTestsOwnNumbersAndOutlivesARefusal() {
        String[] gapped = {"smpl if year = 1935 or year = 1936 or year = 1940 or year = 1950", FIXED};
        Run all = Run.on("grunfeld", gapped[0], gapped[1], "diagnose");
        assertThat(all.at("verdicts", "serialtest", "refusal").getAsString()).contains("three consecutive periods");
        assertThat(all.at("tests", "cdtest.pesaran"))
                .isEqualTo(Run.on("grunfeld", gapped[0], gapped[1], "cdtest").at("tests", "pesaran"));
        assertThat(all.at("tests").getAsJsonObject().keySet())
                .contains("hettest.white", "ranhaus.crossSection", "ranhaus(aux).crossSection", "normtest.shapiroWilk");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "hettest(type=arch); bp, white, glejser",
                "serialtest(lag=2); serialtest(type=bg)",
                "serialtest(type=bg, lag=20); at most 19",
                "ranhaus(aux, sigmamore); one at a time",
                "diagnose value; takes nothing after it",
            })
    void mistakesAreExplained(String command, String message) {
        assertThat(Run.on("grunfeld", FIXED, command).refusal()).contains(message);
    }
}
