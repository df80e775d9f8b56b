package org.poolbench.estimate.gmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.estimate.World;
import org.poolbench.message.Note;
import org.poolbench.message.Translator;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.SubsetTest;
import org.poolbench.workfile.Workspace;

class GmmTest {

    private static final int UNITS = 60;
    private static final int PERIODS = 6;
    private static final Panel BALANCED = World.DYNAMIC.draw(new Random(1), UNITS, PERIODS);

    private static double test(Estimate estimate, String key) {
        return estimate.diagnostics().stream()
                .filter(test -> test.key().equals(key))
                .findFirst()
                .orElseThrow()
                .statistic()
                .value();
    }

    private static void assertSameSlope(Estimate actual, Estimate expected, String... tests) {
        Coefficient lag = Panels.coefficient(expected, "y(-1)");
        assertThat(Panels.coefficient(actual, "y(-1)").estimate()).isCloseTo(lag.estimate(), within(1e-9));
        assertThat(Panels.coefficient(actual, "y(-1)").stdError()).isCloseTo(lag.stdError(), within(1e-9));
        for (String key : tests) {
            assertThat(test(actual, key)).as(key).isCloseTo(test(expected, key), within(1e-7));
        }
    }

    /** Arellano and Bover's result: with every lag on a balanced panel, the transform does not matter. */
    @ParameterizedTest
    @ValueSource(strings = {"steps=1", "steps=2", "steps=2, per=f", "system, steps=2", "system, steps=1, per=f"})
    void deviationsAgreeWithDifferences(String options) {
        String terms = ") y c y(-1) x @inst @dyn(y, -2) @dyn(x, -1)";
        assertSameSlope(
                Panels.estimate(BALANCED, "gmm(transform=fod, " + options + terms),
                Panels.estimate(BALANCED, "gmm(" + options + terms),
                "hansen",
                "ar1",
                "ar2");
    }

    /** Least squares on orthogonal deviations is the within estimator, whatever the gaps. */
    @ParameterizedTest
    @ValueSource(strings = {"per=n", "per=f"})
    void deviationsOfExogenousTermsGiveFixedEffects(String periods) {
        Panel gaps = Panels.unbalanced(new Random(2), 30, 9);
        Panel panel = Panels.with(gaps, "fixed", row -> 0.1 * gaps.index().unitOf(row));
        Estimate gmm = Panels.estimate(panel, "gmm(transform=fod, " + periods + ") y x fixed @inst x fixed");
        Estimate within = Panels.estimate(panel, "ls(cx=f, cov=cxcluster, nodf, " + periods + ") y c x");
        assertThat(Panels.coefficient(gmm, "x").estimate())
                .isCloseTo(Panels.coefficient(within, "x").estimate(), within(1e-10));
        assertThat(Panels.coefficient(gmm, "x").stdError())
                .isCloseTo(Panels.coefficient(within, "x").stdError(), within(1e-10));
        assertThat(gmm.observations().count()).isEqualTo(panel.index().rows() - 30);
        assertThat(gmm.notes()).anyMatch(note -> note.code() == Note.Code.TIME_INVARIANT);
    }

    /** The deviation of a row just before a gap is dated in the gap, and its lags are counted from there. */
    @Test
    void aDeviationIsDatedOnePeriodLateEvenInAGap() {
        Panel panel = Panels.unbalanced(new Random(3), 30, 9);
        PanelIndex index = panel.index();
        double[] y = Panels.values(panel, "y");
        double[] x = Panels.values(panel, "x");
        double[] z = Panels.values(panel, "z");
        double zy = 0;
        double zx = 0;
        for (int row = 0; row < index.rows(); row++) {
            int end = index.endRow(index.unitOf(row));
            int later = end - row - 1;
            if (later > 0) {
                double scale = z[row] * Math.sqrt(later / (later + 1.0));
                zy += scale * (y[row] - Vectors.sum(y, row + 1, end) / later);
                zx += scale * (x[row] - Vectors.sum(x, row + 1, end) / later);
            }
        }
        assertThat(Panels.coefficient(
                                Panels.estimate(panel, "gmm(transform=fod, collapse) y x @inst @dyn(z, -1, -1)"), "x")
                        .estimate())
                .isCloseTo(zy / zx, within(1e-9));
    }

    /** Two copies of each unit in one cluster know no more than the unit alone. */
    @ParameterizedTest
    @ValueSource(strings = {"steps=1", "steps=2, transform=fod", "system, steps=2"})
    void clustersOfCopiesGiveTheOriginalResult(String options) {
        Panel twice = Panels.with(
                Panels.shape(2 * UNITS, PERIODS, (unit, period) -> true), "pair", row -> row / PERIODS % UNITS);
        for (String name : List.of("y", "x")) {
            twice = Panels.with(twice, name, row -> Panels.values(BALANCED, name)[row % (UNITS * PERIODS)]);
        }
        String terms = ") y c y(-1) x @inst @dyn(y, -2) x";
        assertSameSlope(
                Panels.estimate(twice, "gmm(cluster=pair, " + options + terms),
                Panels.estimate(BALANCED, "gmm(" + options + terms),
                "hansen",
                "ar2",
                "hansenDifference[x]");
    }

    @Test
    void theLevelsAreTestedAndFailWhereChangesDependOnTheEffects() {
        String model = "gmm(system, steps=2) y c y(-1) x @inst @dyn(y, -2) x";
        Function<World, List<String>> notes = world -> IntStream.range(0, 20)
                .mapToObj(seed -> Panels.estimate(world.draw(new Random(seed), 200, PERIODS), model).notes().stream()
                        .map(note -> Translator.ENGLISH.text(note.text()))
                        .collect(Collectors.joining(" ")))
                .toList();
        assertThat(notes.apply(World.UNSETTLED))
                .filteredOn(text -> text.contains("rejects for: the instruments for levels"))
                .hasSizeGreaterThan(15);
        assertThat(notes.apply(World.DYNAMIC))
                .filteredOn(
                        text -> text.contains("No difference-in-Hansen test rejects") && text.contains("lies between"))
                .hasSizeGreaterThan(15);
    }

    @Test
    void theBoundsAreThoseOfLeastSquares() {
        Estimate gmm = Panels.estimate(BALANCED, "gmm(per=f) y y(-1) x @inst @dyn(y, -2) x");
        Map.of(FitMeasure.LAG_FIXED_EFFECTS, "cx=f", FitMeasure.LAG_POOLED, "cx=n")
                .forEach((measure, effects) -> assertThat(gmm.statistics().get(measure))
                        .isCloseTo(
                                Panels.coefficient(
                                                Panels.estimate(BALANCED, "ls(per=f, " + effects + ") y c y(-1) x"),
                                                "y(-1)")
                                        .estimate(),
                                within(1e-10)));
    }

    @Test
    void tooManyInstrumentsGetAWarningAndNoTestsOfSets() {
        Estimate estimate =
                Panels.estimate(World.DYNAMIC.draw(new Random(5), 10, 8), "gmm y y(-1) x @inst @dyn(y, -2) x");
        assertThat(SubsetTest.among(estimate.diagnostics())).isEmpty();
        assertThat(estimate.notes())
                .anyMatch(note -> Translator.ENGLISH.text(note.text()).contains("almost never rejects"));
    }

    @Test
    void theSetsFollowARenamedSeries() {
        CommandRunner runner = new CommandRunner(Run.REFERENCE, Workspace.EMPTY.with(BALANCED))
                .run("gmm y y(-1) x @inst @dyn(y, -2) @dyn(x, -1) z", "rename x price");
        assertThat(runner.output("output").at("tests").getAsJsonObject().keySet())
                .contains("hansenWithout[@dyn(price,-1)]", "hansenDifference[@dyn(price,-1)]");
    }
}
