package org.poolbench.estimate.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.design.Observations;
import org.poolbench.message.Note;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Estimate;
import org.poolbench.result.Residuals;

class PoissonTest {
    private static Run fatalities(String... commands) {
        return Run.on("fatalities", commands);
    }

    private static void assertSameSlope(Run found, Run expected) {
        for (String field : List.of("estimate", "stdError")) {
            assertThat(found.number("coefficients", "beertax", field))
                    .isCloseTo(expected.number("coefficients", "beertax", field), withinPercentage(1e-5));
        }
    }

    @Test
    void unitsWithOnlyZerosAreDroppedAndCounted() {
        Run run = fatalities("poisson(cx=f, per=f) fatal*(@crossid>3) beertax");

        assertSameSlope(run, fatalities("smpl if @crossid > 3", "poisson(cx=f, per=f) fatal beertax"));
        assertThat(run.notes("text"))
                .anyMatch(
                        note -> note.startsWith("3 of 48 cross-sections have only zeros") && note.contains("21 rows"));
    }

    /** In the last two, no single regressor separates. */
    @ParameterizedTest
    @ValueSource(strings = {"d", "d*unemp", "1-d", "unemp+d"})
    void rowsThatARegressorPredictsToBeZeroAreDropped(String regressor) {
        String dummy = "genr d = (@crossid < 6) * (year > 1985)";
        Run run = fatalities(dummy, "poisson(cx=f) fatal*(1-d) beertax unemp " + regressor);

        assertSameSlope(run, fatalities(dummy, "smpl if d = 0", "poisson(cx=f) fatal beertax unemp"));
        assertThat(run.notes("text")).anyMatch(note -> note.startsWith("15 rows were left out"));
        assertThat(run.noteCodes()).containsAnyOf("collinear", "time-invariant");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-12", "1e12"})
    void theUnitsOfTheOutcomeDoNotMatter(String factor) {
        assertSameSlope(
                fatalities("poisson(cx=f, per=f) fatal*" + factor + " beertax"),
                fatalities("poisson(cx=f, per=f) fatal beertax"));
    }

    /** Like trade: the means span ten orders of magnitude, and a third of the values are zero. */
    @Property(tries = 12, seed = "1")
    void theScoresVanishOnVerySkewedData(@ForAll long seed) {
        Random random = new Random(seed);
        Panel normal = Panels.unbalanced(random, 40, 8);
        Panel panel = Panels.with(
                normal, "flow", row -> random.nextInt(3) == 0 ? 0 : Math.exp(1.5 * Panels.values(normal, "y")[row]));

        Residuals residuals =
                Panels.estimate(panel, "poisson(cx=f, per=f) flow x z").requireResiduals();

        Observations rows = residuals.observations();
        for (Dimension dimension : Dimension.values()) {
            assertThat(rows.by(dimension).sums(residuals.fitted()))
                    .usingComparatorWithPrecision(1e-9 * Vectors.sum(residuals.actual()))
                    .containsExactly(rows.by(dimension).sums(residuals.actual()));
        }
        assertThat(Vectors.dot(residuals.values(), rows.pick(Panels.values(panel, "x"))))
                .isCloseTo(0, within(1e-9 * Vectors.sum(residuals.actual())));
    }

    /** Each zero's unit and period have positive rows, yet lowering the later units against the earlier periods moves only zeros. */
    @Test
    void zerosThatTheEffectsTogetherPredictAreDropped() {
        Random random = new Random(1);
        Panel normal = Panels.unbalanced(random, 12, 8);
        PanelIndex index = normal.index();
        IntPredicate late = row -> index.periodOf(row) >= 4;
        IntPredicate second = row -> index.unitOf(row) >= 6;
        Panel panel = Panels.with(
                normal,
                "n",
                row -> late.test(row) == second.test(row) ? 1 + random.nextInt(9) : second.test(row) ? 0 : Double.NaN);

        Estimate estimate = Panels.estimate(panel, "poisson(cx=f, per=f) n x");

        assertThat(estimate.observations().count())
                .isEqualTo(Arrays.stream(Panels.values(panel, "n"))
                        .filter(n -> n > 0)
                        .count());
        assertThat(estimate.notes()).extracting(Note::code).contains(Note.Code.NO_VARIATION, Note.Code.DISCONNECTED);
    }
}
