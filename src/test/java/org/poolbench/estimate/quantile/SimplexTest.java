package org.poolbench.estimate.quantile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Panels;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.numeric.Vectors;

class SimplexTest {

    private static double loss(double[][] q, double[] y, double[] weights, double tau, double[] c) {
        double[] e = Vectors.minus(y, Vectors.combine(q, c, y.length));
        return IntStream.range(0, y.length)
                .mapToDouble(i -> weights[i] * e[i] * (e[i] < 0 ? tau - 1 : tau))
                .sum();
    }

    private static double[][] orthonormal(double[]... columns) {
        Basis span = new Basis();
        Arrays.stream(columns).forEach(column -> span.offer(column, Vectors.norm(column)));
        return span.vectors();
    }

    /** Every plane through three rows. */
    private static List<double[]> vertices(double[][] q, double[] y) {
        List<double[]> all = new ArrayList<>();
        for (int a = 0; a < y.length; a++) {
            for (int b = 0; b < a; b++) {
                for (int c = 0; c < b; c++) {
                    int[] rows = {a, b, c};
                    double[][] x = Arrays.stream(q)
                            .map(column -> Vectors.pick(column, rows))
                            .toArray(double[][]::new);
                    LeastSquares fit = LeastSquares.fit(x, Vectors.pick(y, rows), Vectors.filled(3, 1));
                    if (fit.rank() == 3) {
                        all.add(fit.coefficients());
                    }
                }
            }
        }
        return all;
    }

    /** Small whole numbers give repeated rows, ties and flat edges, which are what trouble a simplex. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itFindsTheBestVertexAndKnowsWhenThereAreSeveral(boolean whole) {
        Random random = new Random(1);
        int several = 0;
        for (int trial = 0; trial < 150; trial++) {
            int n = 8 + random.nextInt(6);
            Supplier<double[]> column =
                    () -> whole ? random.ints(n, 0, 3).asDoubleStream().toArray() : Panels.normals(random, n);
            double[][] q = orthonormal(Vectors.filled(n, 1), column.get(), column.get());
            double[] y = column.get();
            double[] weights =
                    trial % 3 == 0 ? random.ints(n, 1, 4).asDoubleStream().toArray() : Vectors.filled(n, 1);
            double tau = List.of(0.1, 0.25, 0.5, 0.8).get(trial % 4);
            if (q.length < 3) {
                continue;
            }
            List<double[]> vertices = vertices(q, y);
            double least = vertices.stream()
                    .mapToDouble(c -> loss(q, y, weights, tau, c))
                    .min()
                    .orElseThrow();
            Simplex simplex = new Simplex(q, y, weights, tau);
            double[] found = simplex.solve();
            boolean unique = vertices.stream()
                    .filter(c -> loss(q, y, weights, tau, c) < least + 1e-10)
                    .allMatch(c -> Vectors.norm(Vectors.minus(c, found)) < 1e-8);
            assertThat(loss(q, y, weights, tau, found)).as("trial %d", trial).isCloseTo(least, within(1e-11));
            assertThat(simplex.isUnique()).as("trial %d", trial).isEqualTo(unique);
            several += unique ? 0 : 1;
        }
        assertThat(several > 0).isEqualTo(whole);
    }

    /** How far a row lies above the line does not matter, and neither does the level of y. */
    @Test
    void anExtremeValueOrLevelChangesNothing() {
        Random random = new Random(2);
        int n = 2001;
        double[][] q = orthonormal(Vectors.filled(n, 1), Panels.normals(random, n), Panels.normals(random, n));
        double[] y = Panels.normals(random, n);
        y[7] = 10;
        Function<double[], double[]> slopes =
                values -> Arrays.copyOfRange(new Simplex(q, values, Vectors.filled(n, 1), 0.3).solve(), 1, 3);
        double[] expected = slopes.apply(y);
        assertThat(slopes.apply(Vectors.plus(y, Vectors.filled(n, 1e8)))).containsExactly(expected, within(1e-4));
        y[7] = 1e15;
        assertThat(slopes.apply(y)).containsExactly(expected, within(1e-9));
    }

    /** With a dummy for each group, the fit is each group's own quantile. */
    @Test
    void manyTiedRowsDoNotStallIt() {
        Random random = new Random(3);
        int n = 30_000;
        int groups = 12;
        double[][] q = orthonormal(IntStream.range(0, groups)
                .mapToObj(first -> IntStream.range(0, n)
                        .mapToDouble(i -> i % groups >= first ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new));
        double[] y = IntStream.range(0, n)
                .mapToDouble(i -> i % groups + random.nextInt(5))
                .toArray();
        double[] fit = Vectors.combine(q, new Simplex(q, y, Vectors.filled(n, 1), 0.5).solve(), groups);
        assertThat(fit)
                .containsExactly(
                        IntStream.range(0, groups)
                                .mapToDouble(group -> group + 2)
                                .toArray(),
                        within(1e-9));
    }
}
