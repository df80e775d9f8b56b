package org.poolbench.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Term;
import org.poolbench.inference.Simulated.Fault;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.ModelChooser;
import org.poolbench.message.Progress;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;

/** Each test rejects about 5% of true null hypotheses, at the panel sizes where it gives a verdict, and most false ones. */
class SizeAndPowerTest {
    static List<Trial> trials() {
        return Trial.ALL;
    }

    @ParameterizedTest
    @MethodSource("trials")
    void rejectsRarelyUnderItsNullAndMostlyUnderItsAlternative(Trial trial) {
        int draws = trial.isBootstrapped() ? 200 : 600;
        // Breusch and Pagan's statistic is two-sided and counts on one side only, so its size is half the level.
        // So, roughly, is that of Pesaran and Yamagata's, whose mean is −√(k/2N) and not zero.
        double nominal = Set.of("rcomptest", "slopetest").contains(trial.test()) ? Trial.LEVEL / 2 : Trial.LEVEL;
        List<int[]> judged = Stream.of(
                        new int[] {10, 20}, trial.forLongPanels() ? new int[] {24, 20} : new int[] {48, 7})
                .filter(size -> trial.judges(size[0], size[1]))
                .toList();

        assertThat(judged).isNotEmpty();
        for (int[] size : judged) {
            assertThat(trial.size(draws, size[0], size[1]))
                    .as("size at %d × %d", size[0], size[1])
                    .isBetween(0.4 * nominal, 1.8 * nominal);
            assertThat(trial.power(60, size[0], size[1]))
                    .as("power at %d × %d", size[0], size[1])
                    .isGreaterThan(0.7);
        }
    }

    @ParameterizedTest
    @CsvSource({"NONE,POOLED", "EFFECTS,RANDOM", "CORRELATED_EFFECTS,FIXED"})
    void theGuideFindsTheModelThatMadeTheData(Fault fault, Guide.Model model) {
        ModelSpec spec = ModelSpec.of(new PooledLeastSquares(), Terms.of(Term.parse("y"), Term.parseList("x z")));

        assertThat(Simulated.share(
                        50,
                        30,
                        6,
                        fault,
                        panel -> ModelChooser.choose(panel, spec, Trial.LEVEL, Progress.UNWATCHED)
                                        .choice()
                                == model))
                .isGreaterThanOrEqualTo(0.85);
    }
}
