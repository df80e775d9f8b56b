package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Panels;
import org.poolbench.estimate.likelihood.BinaryChoice;
import org.poolbench.message.Translator;
import org.poolbench.model.Dimension;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;

/**
 * Each estimator finds the parameters that its data was drawn with, to within three standard errors that are themselves
 * small, where the simpler estimator that it replaces does not.
 */
class RecoveryTest {
    private final Random random = new Random(7);

    private static Panel panel(int units, int periods, Map<String, double[]> series) {
        Panel panel = Panels.shape(units, periods, (unit, period) -> true);
        for (Map.Entry<String, double[]> one : series.entrySet()) {
            panel = Panels.with(panel, one.getKey(), row -> one.getValue()[row]);
        }
        return panel;
    }

    private double[] perUnit(int units, int periods) {
        double[] draws = Panels.normals(random, units);
        return rows(units * periods, row -> draws[row / periods]);
    }

    private static double[] rows(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    private static void assertRecovers(Estimate estimate, String key, double truth, double largestError) {
        Coefficient found = Panels.coefficient(estimate, key);
        assertThat(found.stdError()).as(key).isLessThan(largestError);
        assertThat(found.estimate()).as(key).isCloseTo(truth, within(3 * found.stdError()));
    }

    private static void assertMisses(Estimate estimate, String key, double truth) {
        Coefficient found = Panels.coefficient(estimate, key);
        assertThat(found.estimate()).as(key).isNotCloseTo(truth, within(4 * found.stdError()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cov=cxcluster", "cx=f", "cx=r"})
    void twoStageLeastSquaresRemovesEndogeneity(String options) {
        double[] effect = perUnit(400, 5);
        double[] z = Panels.normals(random, 2000);
        double[] error = Panels.normals(random, 2000);
        double[] x = rows(2000, row -> z[row] + error[row] + random.nextGaussian());
        Panel panel = panel(
                400, 5, Map.of("z", z, "x", x, "y", rows(2000, row -> 1 + 2 * x[row] + effect[row] + error[row])));

        assertRecovers(Panels.estimate(panel, "tsls(" + options + ") y c x @inst c z"), "x", 2, 0.05);
        assertMisses(Panels.estimate(panel, "ls(" + options + ") y c x"), "x", 2);
    }

    /** y = 0.5 y(-1) + x + effect + error, from its long-run distribution, with a tenth of the values missing if there are gaps. */
    private Panel dynamic(int units, int periods, boolean gaps) {
        double[] x = new double[units * periods];
        double[] y = new double[x.length];
        for (int unit = 0; unit < units; unit++) {
            double effect = 0.5 * random.nextGaussian();
            double level = 0;
            for (int period = -30; period < periods; period++) {
                int row = unit * periods + Math.max(0, period);
                x[row] = random.nextGaussian();
                level = 0.5 * level + x[row] + effect + random.nextGaussian();
                y[row] = gaps && random.nextInt(10) == 0 ? Double.NaN : level;
            }
        }
        return panel(units, periods, Map.of("x", x, "y", y));
    }

    @Test
    void andersonHsiaoRemovesTheBiasOfALaggedDependentVariable() {
        Panel panel = dynamic(2000, 7, false);
        Estimate differenced = Panels.estimate(panel, "tsls(ah, cov=cxcluster) y y(-1) x");
        Estimate within = Panels.estimate(panel, "ls(cx=f) y c y(-1) x");

        assertRecovers(differenced, "d(y(-1))", 0.5, 0.04);
        assertRecovers(differenced, "d(x)", 1, 0.04);
        assertMisses(within, "y(-1)", 0.5);
        assertThat(within.notes())
                .anySatisfy(
                        note -> assertThat(Translator.ENGLISH.text(note.text())).contains("biased", "GMM"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"steps=1", "steps=2", "steps=2, collapse, per=f", "system", "system, steps=2", "system, collapse"
            })
    void gmmRecoversTheDynamicsWithAndWithoutGaps(String options) {
        for (boolean gaps : new boolean[] {false, true}) {
            Estimate estimate =
                    Panels.estimate(dynamic(1000, 7, gaps), "gmm(" + options + ") y c y(-1) x @inst @dyn(y, -2) x");

            assertRecovers(estimate, "y(-1)", 0.5, 0.04);
            assertRecovers(estimate, "x", 1, 0.04);
        }
    }

    @Test
    void hausmanTaylorRecoversAnEndogenousRegressorThatNeverChanges() {
        double[] effect = perUnit(800, 5);
        double[] level = perUnit(800, 5);
        double[] own = perUnit(800, 5);
        double[] clean = rows(4000, row -> level[row] + random.nextGaussian());
        double[] tainted = rows(4000, row -> effect[row] + random.nextGaussian());
        double[] school = rows(4000, row -> level[row] + effect[row] + own[row]);
        double[] y = rows(
                4000, row -> 1 + clean[row] - tainted[row] + 0.5 * school[row] + effect[row] + random.nextGaussian());
        Panel panel = panel(800, 5, Map.of("clean", clean, "tainted", tainted, "school", school, "y", y));
        Estimate estimate = Panels.estimate(panel, "htaylor y c clean tainted school @endog tainted school");

        assertRecovers(estimate, "clean", 1, 0.03);
        assertRecovers(estimate, "tainted", -1, 0.03);
        assertRecovers(estimate, "school", 0.5, 0.06);
        assertMisses(Panels.estimate(panel, "ls(cx=r) y c clean tainted school"), "school", 0.5);
    }

    /** The outcome is one where -0.5 + x + effect + error is positive. */
    private Panel binary(BinaryChoice link, int units, double effectSd, double effectInX) {
        int periods = 6;
        double[] effect = perUnit(units, periods);
        double[] x = rows(effect.length, row -> effectInX * effect[row] + random.nextGaussian());
        double[] y = rows(effect.length, row -> {
            double error = link == BinaryChoice.PROBIT ? random.nextGaussian() : Math.log(1 / random.nextDouble() - 1);
            return -0.5 + x[row] + effectSd * effect[row] + error > 0 ? 1 : 0;
        });
        return panel(units, periods, Map.of("x", x, "y", y));
    }

    @ParameterizedTest
    @CsvSource({"LOGIT", "PROBIT"})
    void pooledBinaryModels(BinaryChoice link) {
        Estimate estimate = Panels.estimate(binary(link, 800, 0, 0), link.verb() + " y c x");

        assertRecovers(estimate, "c", -0.5, 0.05);
        assertRecovers(estimate, "x", 1, 0.05);
    }

    @Test
    void conditionalLogitIgnoresEffectsThatGoWithTheRegressor() {
        Panel panel = binary(BinaryChoice.LOGIT, 1000, 1.5, 1);

        assertRecovers(Panels.estimate(panel, "logit(cx=f) y x"), "x", 1, 0.07);
        assertMisses(Panels.estimate(panel, "logit y c x"), "x", 1);
    }

    @ParameterizedTest
    @CsvSource({"LOGIT, 2", "PROBIT, 1", "PROBIT, 2.5"})
    void randomEffectsRecoverTheSlopeAndTheSpread(BinaryChoice link, double effectSd) {
        Panel panel = binary(link, 600, effectSd, 0);
        Estimate estimate = Panels.estimate(panel, link.verb() + "(cx=r) y c x");

        assertRecovers(estimate, "c", -0.5, 0.15);
        assertRecovers(estimate, "x", 1, 0.08);
        assertThat(Math.sqrt(estimate.components().orElseThrow().of(Dimension.UNIT)))
                .isCloseTo(effectSd, withinPercentage(20));
        assertMisses(Panels.estimate(panel, link.verb() + " y c x"), "x", 1);
    }
}
