package org.poolbench.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poolbench.Panels;

/** What our small algebra adds to Commons Math. */
class SmallAlgebraTest {
    /** A correlation of one half between variables whose units differ by a factor of 10¹⁶. */
    private static final double[][] BADLY_SCALED = {{1e16, 0.5}, {0.5, 1e-16}};

    @Test
    void anEmptyMatrixIsAccepted() {
        double[][] empty = Matrices.pick(BADLY_SCALED, new int[0]);
        assertThat(Cholesky.of(empty).orElseThrow().inverse().length).isZero();
        assertThat(GeneralisedInverse.of(empty).rank()).isZero();
        assertThat(GeneralisedInverse.of(empty).quadraticForm(new double[0])).isZero();
    }

    @Test
    void inversesDoNotDependOnUnitsOfMeasurement() {
        double[][] expected = {{4e-16 / 3, -2.0 / 3}, {-2.0 / 3, 4e16 / 3}};
        double[][] byCholesky = Cholesky.of(BADLY_SCALED).orElseThrow().inverse();
        double[][] generalised = GeneralisedInverse.of(BADLY_SCALED).matrix();
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                assertThat(byCholesky[i][j]).isCloseTo(expected[i][j], withinPercentage(1e-11));
                assertThat(generalised[i][j]).isCloseTo(expected[i][j], withinPercentage(1e-11));
            }
        }
    }

    @Test
    void aSingularMatrixHasARankButNoFactor() {
        double[][] singular = {{1e16, 1}, {1, 1e-16}};
        assertThat(Cholesky.of(singular)).isEmpty();
        assertThat(GeneralisedInverse.of(singular).rank()).isEqualTo(1);
    }

    /** As GMM meets it, with far more instruments than units. */
    @Test
    void aLargeMatrixOfLowRankHasAGeneralisedInverse() {
        Random random = new Random(1);
        double[][] moments =
                Stream.generate(() -> Panels.normals(random, 20)).limit(300).toArray(double[][]::new);
        double[][] product = Vectors.dots(moments, moments);

        GeneralisedInverse inverse = GeneralisedInverse.of(product);

        assertThat(inverse.rank()).isEqualTo(20);
        assertThat(inverse.hasNegativeEigenvalue()).isFalse();
        assertThat(inverse.quadraticForm(product[0])).isCloseTo(product[0][0], within(1e-8));
    }
}
