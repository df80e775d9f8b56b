package org.poolbench.regression.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Panels;
import org.poolbench.design.Grouping;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.RowGroups;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;

/** Sets with too many levels to factorise, which are solved by iteration. */
class EffectSetsTest {
    private static final int ROWS = 12_000;

    private final Random random = new Random(1);

    private static Grouping groups(int count, IntUnaryOperator level) {
        return Grouping.of(
                RowGroups.of(ROWS, count, level), IntStream.range(0, ROWS).toArray());
    }

    private List<Grouping> crossed(int levels) {
        return List.of(
                groups(ROWS / 6, row -> row / 6),
                groups(6, row -> row % 6),
                groups(levels, row -> random.nextInt(levels)));
    }

    /** Each unit meets only its neighbours, so that an effect travels down a long chain. */
    private static List<Grouping> chain() {
        return List.of(groups(ROWS / 6, row -> row / 6), groups(ROWS / 8 + 1, row -> (row + 3) / 8));
    }

    private static double[] rest(EffectSets sets, double[] x) {
        return sets.subtract(x, sets.solve(x));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsLeftSumsToZeroInEveryLevel(boolean weighted) {
        double[] weights = Arrays.stream(Panels.normals(random, ROWS))
                .map(value -> weighted ? Math.exp(value) : 1)
                .toArray();
        double[] x = Arrays.stream(Panels.normals(random, ROWS))
                .map(value -> 100 + value)
                .toArray();
        for (List<Grouping> all : List.of(crossed(1500), chain())) {
            double[] rest = rest(new EffectSets(all, Optional.of(weights).filter(any -> weighted)), x);
            assertThat(Vectors.norm(rest)).isGreaterThan(50);
            all.forEach(set -> assertThat(Vectors.norm(set.sums(rest, weights))).isLessThan(1e-8));
        }
    }

    @Test
    void aSumOfEffectsLeavesLessThanCountsAsCollinear() {
        for (List<Grouping> all : List.of(crossed(1500), chain())) {
            double[] x = all.stream()
                    .map(set -> set.spread(Panels.normals(random, set.count())))
                    .reduce(Vectors::plus)
                    .orElseThrow();
            assertThat(Vectors.norm(rest(new EffectSets(all, Optional.empty()), x)))
                    .isLessThan(LeastSquares.RANK_TOLERANCE * Vectors.norm(x));
        }
    }

    /** Age is period less cohort, so that one more level is redundant than any pair of sets shows. */
    @Test
    void theRankIsExactForFewLevelsAndABoundForMany() {
        List<Grouping> few = List.of(
                groups(ROWS / 6, row -> row / 6), groups(6, row -> row % 6), groups(15, row -> row % 6 + row / 6 % 10));
        assertThat(new EffectSets(few, Optional.empty()).rank()).isEqualTo(ROWS / 6 + 6 + 15 - 3);

        List<Grouping> many = crossed(4000);
        EffectSets bounded = new EffectSets(many, Optional.empty());
        assertThat(bounded.isRankExact()).isFalse();
        assertThat(bounded.rank())
                .isEqualTo(many.stream().mapToInt(Grouping::count).sum() - 2);
    }

    @Test
    void aRegressionStillSeesCollinearityThroughTheEffects() {
        Panel normal = Panels.unbalanced(random, 2000, 6);
        Panel panel = Panels.with(normal, "g", row -> random.nextInt(2000));
        Estimate plain = Panels.estimate(panel, "ls(cx=f, per=f, absorb=g) y x z");
        Estimate collinear = Panels.estimate(panel, "ls(cx=f, per=f, absorb=g) y x z x+z+g g");

        assertThat(collinear.coefficients().rows()).extracting(Coefficient::key).containsExactly("c", "x", "z");
        assertThat(Panels.coefficient(plain, "x").estimate())
                .isCloseTo(Panels.coefficient(collinear, "x").estimate(), within(1e-12));
        assertThat(plain.requireResiduals().values())
                .containsExactly(collinear.requireResiduals().values(), within(1e-5));
    }
}
