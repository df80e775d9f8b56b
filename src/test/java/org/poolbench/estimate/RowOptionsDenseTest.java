package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Panels;
import org.poolbench.message.Note;
import org.poolbench.model.Weighting;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/** Absorbed groups, weights, clusters and Prais-Winsten against explicit dummies and n × n matrices. */
class RowOptionsDenseTest {
    private Panel panel;
    private Dense dense;
    private final Map<String, int[]> groups = new HashMap<>();

    /** a and b cut across everything, and each unit lies in one region. */
    private void draw(long seed, int units, int periods) {
        Random random = new Random(seed);
        Panel plain = Panels.unbalanced(random, units, periods);
        int[] unit = new Dense(plain).unit;
        panel = Panels.with(
                Panels.with(plain, "a", row -> row < 4 ? row : random.nextInt(4)),
                "b",
                row -> row < 3 ? row : random.nextInt(3));
        panel = Panels.with(
                Panels.with(panel, "region", row -> unit[row] % 3), "size", row -> Math.exp(2 * random.nextGaussian()));
        dense = new Dense(panel);
        groups.put("unit", dense.unit);
        groups.put("year", dense.period);
        Stream.of("a", "b", "region")
                .forEach(name -> groups.put(
                        name,
                        Arrays.stream(Panels.values(panel, name))
                                .mapToInt(value -> (int) value)
                                .toArray()));
        groups.put("region*year", crossed(groups.get("region"), dense.period));
    }

    private static int[] crossed(int[] a, int[] b) {
        return IntStream.range(0, a.length)
                .map(i -> a[i] * Dense.levels(b) + b[i])
                .toArray();
    }

    private RealMatrix withDummies(RealMatrix columns, List<String> sets) {
        return sets.stream().map(set -> dense.byLevel(groups.get(set), "c")).reduce(columns, Dense::join);
    }

    private static List<String> some(int mask, String... names) {
        return IntStream.range(0, names.length)
                .filter(bit -> (mask >> bit & 1) == 1)
                .mapToObj(bit -> names[bit])
                .toList();
    }

    private static String options(List<String> sets) {
        String absorbed = sets.stream().filter(set -> !set.equals("unit")).collect(Collectors.joining(" "));
        return (sets.contains("unit") ? "cx=f" : "cx=n") + (absorbed.isEmpty() ? "" : ", absorb=\"" + absorbed + "\"");
    }

    private RealMatrix ordinary(Dense.Solution solution) {
        return dense.identity().scalarMultiply(solution.ssr() / solution.df());
    }

    private void assertAgrees(
            Estimate estimate, Map<String, RealVector> coefficients, Dense.Solution solution, RealMatrix errors) {
        assertThat(estimate.statistics().get(FitMeasure.RESIDUAL_DF)).isEqualTo(solution.df());
        coefficients.forEach((key, weights) -> {
            Coefficient found = Panels.coefficient(estimate, key);
            assertThat(found.estimate()).as(key).isCloseTo(weights.dotProduct(solution.b()), within(1e-8));
            double variance = solution.variance(weights, errors);
            if (variance > 0) {
                assertThat(found.stdError()).as(key).isCloseTo(Math.sqrt(variance), withinPercentage(1e-5));
            } else {
                assertThat(found.stdError()).as(key).isNaN();
            }
        });
    }

    /** The slope, and the constant as the weighted mean of the rows' intercepts. */
    private static Map<String, RealVector> slopeAndConstant(RealMatrix x, double[] weights) {
        RealVector slope = new ArrayRealVector(x.getColumnDimension());
        slope.setEntry(0, 1);
        RealVector constant = x.preMultiply(new ArrayRealVector(weights))
                .mapDivide(Arrays.stream(weights).sum());
        constant.setEntry(0, 0);
        return Map.of("x", slope, "c", constant);
    }

    @Property(tries = 60, seed = "1")
    void absorbedGroupsWeightsAndClustersEqualDummies(@ForAll long seed, @ForAll boolean weighted) {
        draw(seed, 12, 6);
        Random random = new Random(seed + 1);
        List<String> sets = some(random.nextInt(64), "unit", "year", "a", "b", "region", "region*year");
        List<String> clusters =
                some(List.of(0, 1, 2, 4, 3, 6, 9).get(random.nextInt(7)), "region", "a", "unit", "year");
        double[] weights = weighted ? Panels.values(panel, "size") : Vectors.filled(dense.n, 1);
        RealMatrix x = withDummies(dense.columns("x", "c"), sets);
        Dense.Solution solution = dense.fit(
                x,
                MatrixUtils.createRealDiagonalMatrix(
                        Arrays.stream(weights).map(Math::sqrt).toArray()));

        Estimate estimate = Panels.estimate(
                panel,
                "ls(" + options(sets) + (weighted ? ", w=size" : "")
                        + (clusters.isEmpty() ? "" : ", cluster=\"" + String.join(" ", clusters) + "\"") + ") y c x");

        assertAgrees(
                estimate,
                slopeAndConstant(x, weights),
                solution,
                clusters.isEmpty() ? ordinary(solution) : clustered(solution, sets, clusters));
        assertThat(estimate.requireResiduals().values())
                .containsExactly(solution.raw().toArray(), within(1e-8));
    }

    private RealMatrix clustered(Dense.Solution solution, List<String> sets, List<String> clusters) {
        List<String> nested = sets.stream()
                .filter(set -> clusters.stream()
                        .anyMatch(cluster ->
                                count(crossed(groups.get(set), groups.get(cluster))) == count(groups.get(set))))
                .toList();
        int omitted = dense.fit(withDummies(dense.columns("c"), nested), dense.identity())
                        .rank()
                - 1;
        Function<int[], RealMatrix> part = group -> Dense.matrix(
                        dense.n,
                        dense.n,
                        (i, j) -> group[i] == group[j]
                                ? solution.transformed().getEntry(i)
                                        * solution.transformed().getEntry(j)
                                : 0)
                .scalarMultiply(count(group) / (count(group) - 1.0) * (dense.n - 1.0) / (solution.df() + omitted));
        int[] first = groups.get(clusters.get(0));
        int[] last = groups.get(clusters.get(clusters.size() - 1));
        return part.apply(first).add(part.apply(last)).subtract(part.apply(crossed(first, last)));
    }

    private static long count(int[] group) {
        return Arrays.stream(group).distinct().count();
    }

    @Property(tries = 30, seed = "2")
    void praisWinstenEqualsGlsOnTransformedDummies(@ForAll long seed, @ForAll boolean common) {
        draw(seed, 5, 14);
        Random random = new Random(seed + 1);
        List<String> sets = some(random.nextInt(4), "unit", "a");
        Weighting weighting =
                List.of(Weighting.NONE, Weighting.UNIT, Weighting.UNIT_SUR).get(random.nextInt(3));
        RealMatrix x = withDummies(dense.columns("x", "c"), sets);
        RealMatrix whitening = praisWinsten(dense.fit(x, dense.identity()).raw(), common);
        if (weighting != Weighting.NONE) {
            Dense.Solution first = dense.fit(x, whitening);
            RealMatrix omega = dense.spread(
                    dense.levelCovariance(dense.unit, dense.period, first.transformed(), true),
                    dense.unit,
                    dense.period,
                    !weighting.isSur());
            whitening = Dense.inverseRoot(omega).multiply(whitening);
        }
        Dense.Solution solution = dense.fit(x, whitening);

        Estimate estimate = Panels.estimate(
                panel,
                "ls(" + options(sets) + ", wgt=" + weighting.word() + ", ar=" + (common ? "common" : "unit")
                        + ") y c x");

        assertAgrees(
                estimate,
                Map.of("x", slopeAndConstant(x, Vectors.filled(dense.n, 1)).get("x")),
                solution,
                ordinary(solution));
    }

    private RealMatrix praisWinsten(RealVector e, boolean common) {
        IntPredicate follows =
                i -> i > 0 && dense.unit[i] == dense.unit[i - 1] && dense.period[i] == dense.period[i - 1] + 1;
        double[][] sums = new double[Dense.levels(dense.unit)][3];
        IntStream.range(0, dense.n).filter(follows).forEach(i -> {
            sums[dense.unit[i]][0] += e.getEntry(i) * e.getEntry(i - 1);
            sums[dense.unit[i]][1] += e.getEntry(i - 1) * e.getEntry(i - 1);
            sums[dense.unit[i]][2]++;
        });
        double[] own = Arrays.stream(sums)
                .mapToDouble(sum -> Math.max(-1, Math.min(1, sum[0] / sum[1])))
                .toArray();
        double mean = IntStream.range(0, dense.n)
                .filter(follows)
                .mapToDouble(i -> own[dense.unit[i]])
                .average()
                .orElseThrow();
        return Dense.matrix(dense.n, dense.n, (i, j) -> {
            double rho = common ? mean : own[dense.unit[i]];
            return follows.test(i) ? (i == j ? 1 : j == i - 1 ? -rho : 0) : i == j ? Math.sqrt(1 - rho * rho) : 0;
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ls(cx=r%s) y c x z%s",
                "ls(cx=r, per=f, rancalc=wh%s) y c x%s",
                "ls(cx=r, rancalc=ml%s) y c x z%s",
                "ls(cx=f%s) y c x%s @cxreg z",
                "ls(wgt=cxdiag, cov=stackedwhite%s) y c x z%s",
                "between(cov=ordinary%s) y c x%s",
                "tsls(cx=f, w=size%s) y c x%s @inst z size%<s",
                "tsls(cx=r%s) y c x%s @inst z size%<s",
                "poisson(cx=f%s) exp(y/3) c x z%s"
            })
    void absorbingEqualsListingTheDummies(String command) {
        draw(3, 30, 8);
        Coefficient listed = Panels.coefficient(
                Panels.estimate(panel, command.formatted("", " @expand(a,@dropfirst) @expand(b,@dropfirst)")), "x");
        Estimate estimate = Panels.estimate(panel, command.formatted(", absorb=\"a b\"", ""));

        assertThat(Panels.coefficient(estimate, "x").estimate()).isCloseTo(listed.estimate(), withinPercentage(1e-6));
        assertThat(Panels.coefficient(estimate, "x").stdError()).isCloseTo(listed.stdError(), withinPercentage(1e-5));
        assertThat(estimate.coefficients().rows()).extracting(Coefficient::key).allMatch(key -> key.matches("c|x|z.*"));
        assertThat(estimate.notes()).extracting(Note::code).doesNotContain(Note.Code.COLLINEAR);
    }
}
