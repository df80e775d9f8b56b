package org.poolbench.estimate.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poolbench.Panels;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Remedy;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.report.words.Readings;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;

class PooledErrorsTest {
    private static final String POOLED = "did(cov=persur) y @treat d";

    private static Panel oneTreated(int units) {
        return new PolicyWorld(1, 4, 0, 0, 0).equallyVolatile().draw(new Random(3), units, 20, 1);
    }

    private static String reading(Panel panel, String command) {
        Estimate estimate = Panels.estimate(panel, command);
        Subject subject = new Subject(panel, panel, estimate, estimate.spec(), Progress.UNWATCHED);
        return Translator.ENGLISH.text(Readings.of(subject, 0.05).get(0).text());
    }

    /** On a balanced panel the estimate is a comparison of two samples of changes, one for each unit. */
    @Test
    void theErrorIsThatOfATestOfTwoSamples() {
        Panel panel = oneTreated(30);
        double[] y = Panels.values(panel, "y");
        double[] controls = IntStream.range(1, 30)
                .mapToDouble(unit -> Vectors.sum(y, 20 * unit + 12, 20 * unit + 20) / 8
                        - Vectors.sum(y, 20 * unit, 20 * unit + 12) / 12)
                .toArray();
        double variance = Vectors.variation(controls) / 30 * (1 + 1 / 29.0) * 600 / (600 - 50);

        CoefficientTable table = Panels.estimate(panel, POOLED).coefficients();
        assertThat(table.find("d").orElseThrow().stdError()).isCloseTo(Math.sqrt(variance), withinPercentage(1e-8));
        assertThat(table.df()).isEqualTo(28);
    }

    @Test
    void clusteredErrorsAreDoubtedAndOfferThePooledOnes() {
        Panel panel = oneTreated(30);
        assertThat(reading(panel, "did y @treat d")).contains("far too narrow").doesNotContain("cause");
        assertThat(Panels.estimate(panel, "did y @treat d").notes())
                .flatMap(Note::remedies)
                .map(Remedy::command)
                .contains("revise(persur)");
        assertThat(reading(panel, POOLED)).contains("cause").doesNotContain("too narrow");
    }

    @Test
    void unitsThatShareAClusterAreNotOfferedThem() {
        Panel panel = oneTreated(30);
        Panel grouped =
                Panels.with(panel, "g", row -> Math.floorDiv(panel.index().unitOf(row), 2));
        assertThat(Panels.estimate(grouped, "did(cluster=g) y @treat d").notes())
                .flatMap(Note::remedies)
                .map(Remedy::command)
                .containsExactly("placebo");
    }

    @Test
    void aVolatileTreatedUnitGetsAWarningAndNoVerdict() {
        Panel calm = oneTreated(30);
        double[] y = Panels.values(calm, "y");
        Panel panel = Panels.with(calm, "y", row -> y[row] + (row < 20 ? 4 * (row % 2) : 0));

        Estimate estimate = Panels.estimate(panel, POOLED);
        assertThat(estimate.has(Note.Code.UNEQUAL_VOLATILITY)).isTrue();
        assertThat(EventStudy.in(estimate).decisive()).isEmpty();
        assertThat(reading(panel, POOLED)).contains("unusually volatile").doesNotContain("cause");
        assertThat(Panels.estimate(calm, POOLED).has(Note.Code.UNEQUAL_VOLATILITY))
                .isFalse();
    }

    @Test
    void twoUnitsAreTooFew() {
        assertThatThrownBy(() -> Panels.estimate(oneTreated(2), POOLED))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("at least 3");
    }
}
