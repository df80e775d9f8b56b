package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.poolbench.Panels;
import org.poolbench.message.Note;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.VarianceMethod;
import org.poolbench.model.Weighting;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.EstimatedEffects;
import org.poolbench.result.FitMeasure;

/** Each estimator against its plain dense version, on small random unbalanced panels. */
class DenseAgreementTest {
    private Panel panel;
    private Dense dense;
    private EffectSpec effects;

    private void draw(long seed, boolean moreUnits, EffectSpec drawn) {
        Random random = new Random(seed);
        int few = 5 + random.nextInt(2);
        int many = 11 + random.nextInt(3);
        panel = Panels.unbalanced(random, moreUnits ? many : few, moreUnits ? few : many);
        dense = new Dense(panel);
        effects = drawn;
    }

    private static EffectSpec fixed(boolean unit, boolean period) {
        return new EffectSpec(unit ? EffectKind.FIXED : EffectKind.NONE, period ? EffectKind.FIXED : EffectKind.NONE);
    }

    private int[] group(Dimension dimension) {
        return dimension == Dimension.UNIT ? dense.unit : dense.period;
    }

    private Estimate estimate(String options, String terms) {
        return Panels.estimate(
                panel,
                "ls(cx=" + effects.unit().word() + ", per=" + effects.period().word() + options + ") y " + terms);
    }

    /** The given columns, the constant and then the fixed effects' dummies. */
    private RealMatrix design(RealMatrix slopes) {
        RealMatrix x = Dense.join(slopes, dense.columns("c"));
        for (Dimension dimension : effects.dimensions(EffectKind.FIXED)) {
            x = Dense.join(x, dense.byLevel(group(dimension), "c"));
        }
        return x;
    }

    /** The weights that give a slope, or for the constant the mean of the intercepts over the rows. */
    private RealVector weights(RealMatrix x, int column, int constant) {
        return new ArrayRealVector(IntStream.range(0, x.getColumnDimension())
                .mapToDouble(j -> column < constant
                        ? (j == column ? 1 : 0)
                        : j < constant
                                ? 0
                                : Arrays.stream(x.getColumn(j)).average().orElseThrow())
                .toArray());
    }

    private void assertAgrees(
            Estimate estimate, List<String> slopes, RealMatrix x, Dense.Solution solution, RealMatrix errors) {
        List<String> keys = Stream.concat(slopes.stream(), Stream.of("c")).toList();
        for (int j = 0; j < keys.size(); j++) {
            RealVector weights = weights(x, j, slopes.size());
            Coefficient found = Panels.coefficient(estimate, keys.get(j));
            assertThat(found.estimate()).as(keys.get(j)).isCloseTo(weights.dotProduct(solution.b()), within(1e-8));
            double variance = solution.variance(weights, errors);
            if (variance > 0) {
                assertThat(found.stdError()).as(keys.get(j)).isCloseTo(Math.sqrt(variance), withinPercentage(1e-6));
            } else {
                assertThat(found.stdError()).isNaN();
                assertThat(estimate.notes()).extracting(Note::code).contains(Note.Code.NEGATIVE_VARIANCE);
            }
        }
        assertThat(estimate.statistics().get(FitMeasure.SSR)).isCloseTo(solution.ssr(), withinPercentage(1e-7));
        assertThat(estimate.requireResiduals().values())
                .containsExactly(solution.raw().toArray(), within(1e-8));
    }

    private RealMatrix ordinary(Dense.Solution solution) {
        return dense.identity().scalarMultiply(solution.ssr() / solution.df());
    }

    @Property(tries = 24, seed = "1")
    void withinEqualsDummies(
            @ForAll long seed, @ForAll boolean moreUnits, @ForAll boolean unit, @ForAll boolean period) {
        draw(seed, moreUnits, fixed(unit, period));
        RealMatrix x = design(dense.columns("x", "z"));
        Dense.Solution solution = dense.fit(x, dense.identity());
        Estimate estimate = estimate("", "c x z");
        assertAgrees(estimate, List.of("x", "z"), x, solution, ordinary(solution));
        assertInterceptsAgree(estimate, x, solution);
    }

    private void assertInterceptsAgree(Estimate estimate, RealMatrix x, Dense.Solution solution) {
        int start = 3;
        for (EstimatedEffects set : estimate.effects()) {
            for (int level = 0; level < set.levels().count(); level++) {
                RealVector intercept = weights(x, 2, 2);
                for (int other = 0; other < set.levels().count(); other++) {
                    intercept.setEntry(start + other, other == level ? 1 : 0);
                }
                assertThat(set.intercept(level)).isCloseTo(intercept.dotProduct(solution.b()), within(1e-8));
                assertThat(set.stdErrors()[level])
                        .isCloseTo(Math.sqrt(solution.variance(intercept, ordinary(solution))), withinPercentage(1e-6));
            }
            start += set.levels().count();
        }
    }

    @Property(tries = 40, seed = "2")
    void specificCoefficientsEqualInteractions(
            @ForAll long seed,
            @ForAll Dimension dimension,
            @ForAll boolean unit,
            @ForAll boolean period,
            @ForAll boolean robust) {
        draw(seed, seed % 2 == 0, fixed(unit, period));
        RealMatrix x = design(Dense.join(dense.columns("x"), dense.byLevel(group(dimension), "z")));
        Dense.Solution solution = dense.fit(x, dense.identity());
        List<String> levels = dimension == Dimension.UNIT
                ? panel.index().units()
                : panel.index().timeline().names();
        Estimate estimate = estimate(
                robust ? ", cov=stackedwhite" : "", dimension == Dimension.UNIT ? "c x @cxreg z" : "c x @perreg z");
        assertAgrees(
                estimate,
                Stream.concat(Stream.of("x"), levels.stream().map(level -> "z[" + level + "]"))
                        .toList(),
                x,
                solution,
                robust ? errors(CovarianceKind.WHITE_DIAGONAL, solution) : ordinary(solution));
    }

    @Property(tries = 100, seed = "3")
    void robustCovariancesEqualSandwiches(
            @ForAll long seed,
            @ForAll CovarianceKind kind,
            @ForAll boolean unit,
            @ForAll boolean period,
            @ForAll boolean weighted) {
        Assume.that(!kind.takesClusters());
        draw(seed, seed % 2 == 0, fixed(unit, period));
        RealMatrix x = design(dense.columns("x", "z"));
        Dense.Solution solution =
                dense.fit(x, weighted ? Dense.inverseRoot(omega(x, Weighting.UNIT)) : dense.identity());
        assertAgrees(
                estimate(", cov=" + kind.word() + (weighted ? ", wgt=cxdiag" : ""), "c x z"),
                List.of("x", "z"),
                x,
                solution,
                errors(kind, solution));
    }

    private RealMatrix errors(CovarianceKind kind, Dense.Solution solution) {
        RealVector e = solution.transformed();
        double plain = (double) dense.n / solution.df();
        int[] rows = IntStream.range(0, dense.n).toArray();
        int lag = (int) (4 * Math.pow(Dense.levels(dense.period) / 100.0, 2.0 / 9));
        return switch (kind) {
            case ORDINARY -> ordinary(solution);
            case SERIES_CLUSTER, BOOTSTRAP -> throw new AssertionError(kind);
            case UNIT_CLUSTER -> clustered(solution, dense.unit, Dimension.UNIT);
            case PERIOD_CLUSTER -> clustered(solution, dense.period, Dimension.PERIOD);
            case TWO_WAY_CLUSTER ->
                clustered(solution, dense.unit, Dimension.values())
                        .add(clustered(solution, dense.period, Dimension.values()))
                        .subtract(clustered(solution, rows, Dimension.values()));
            case WHITE_DIAGONAL -> products(e, rows).scalarMultiply(plain);
            case WHITE_PERIOD -> products(e, dense.unit).scalarMultiply(plain);
            case WHITE_CROSS_SECTION -> products(e, dense.period).scalarMultiply(plain);
            case UNIT_SUR, UNIT_DIAGONAL ->
                dense.spread(
                                dense.levelCovariance(dense.unit, dense.period, e, false),
                                dense.unit,
                                dense.period,
                                kind == CovarianceKind.UNIT_DIAGONAL)
                        .scalarMultiply(plain);
            case PERIOD_SUR, PERIOD_DIAGONAL ->
                dense.spread(
                                dense.levelCovariance(dense.period, dense.unit, e, false),
                                dense.period,
                                dense.unit,
                                kind == CovarianceKind.PERIOD_DIAGONAL)
                        .scalarMultiply(plain);
            case DRISCOLL_KRAAY ->
                Dense.matrix(
                        dense.n,
                        dense.n,
                        (i, j) -> plain
                                * e.getEntry(i)
                                * e.getEntry(j)
                                * Math.max(0, 1 - Math.abs(dense.period[i] - dense.period[j]) / (lag + 1.0)));
        };
    }

    private RealMatrix products(RealVector e, int[] group) {
        return Dense.matrix(dense.n, dense.n, (i, j) -> group[i] == group[j] ? e.getEntry(i) * e.getEntry(j) : 0);
    }

    private RealMatrix clustered(Dense.Solution solution, int[] group, Dimension... omitted) {
        int counted = solution.rank()
                - Arrays.stream(omitted)
                        .filter(dimension -> effects.of(dimension) == EffectKind.FIXED)
                        .mapToInt(dimension -> Dense.levels(group(dimension)) - 1)
                        .sum();
        int clusters = Dense.levels(group);
        return products(solution.transformed(), group)
                .scalarMultiply(clusters / (clusters - 1.0) * (dense.n - 1.0) / (dense.n - counted));
    }

    private RealMatrix omega(RealMatrix x, Weighting weighting) {
        Dense.Solution first = dense.fit(x, dense.identity());
        int[] group = group(weighting.dimension());
        int[] other = group(weighting.dimension().other());
        return dense.spread(dense.levelCovariance(group, other, first.raw(), true), group, other, !weighting.isSur())
                .scalarMultiply(dense.n / first.ssr());
    }

    @Property(tries = 50, seed = "4")
    void weightsEqualGls(@ForAll long seed, @ForAll Weighting weighting, @ForAll boolean unit, @ForAll boolean period) {
        Assume.that(weighting != Weighting.NONE);
        draw(seed, weighting.dimension() == Dimension.PERIOD, fixed(unit, period));
        RealMatrix x = design(dense.columns("x", "z"));
        RealMatrix omega = omega(x, weighting);
        Assume.that(Dense.isPositiveDefinite(omega));
        Dense.Solution solution = dense.fit(x, Dense.inverseRoot(omega));
        Estimate estimate = estimate(", wgt=" + weighting.word(), "c x z");
        assertAgrees(estimate, List.of("x", "z"), x, solution, ordinary(solution));
        assertInterceptsAgree(estimate, x, solution);
    }

    @Property(tries = 150, seed = "5")
    void randomEffectsEqualGlsWithUnbiasedComponents(
            @ForAll long seed, @ForAll EffectKind unit, @ForAll EffectKind period, @ForAll VarianceMethod method) {
        Assume.that((unit == EffectKind.RANDOM || period == EffectKind.RANDOM) && !method.isOneWayOnly());
        // Swamy and Arora's between regression needs more random levels than fixed ones.
        draw(
                seed,
                method == VarianceMethod.SWAMY_ARORA ? unit == EffectKind.RANDOM : seed % 2 == 0,
                new EffectSpec(unit, period));
        List<int[]> random =
                effects.dimensions(EffectKind.RANDOM).stream().map(this::group).toList();
        RealMatrix x = design(dense.columns("x", "z"));
        List<RealMatrix> dummies =
                random.stream().map(group -> dense.byLevel(group, "c")).toList();
        RealMatrix within = dense.identity()
                .subtract(Dense.projection(dummies.stream().reduce(Dense::join).orElseThrow()));
        List<RealMatrix> forms = Stream.concat(
                        Stream.of(within), dummies.stream().map(Dense::projection))
                .toList();
        Function<RealMatrix, RealMatrix> residuals = form -> dense.identity()
                .subtract(x.multiply(Dense.pseudoInverse(form.multiply(x))).multiply(form));
        double[] variances = dense.components(
                random,
                forms,
                forms.stream()
                        .map(form -> switch (method) {
                            case SWAMY_ARORA -> residuals.apply(form);
                            case WALLACE_HUSSAIN -> residuals.apply(dense.identity());
                            default ->
                                dense.identity()
                                        .subtract(Dense.projection(dense.columns("c")))
                                        .multiply(residuals.apply(within));
                        })
                        .toList());

        RealMatrix omega = dense.identity();
        for (int d = 0; d < random.size(); d++) {
            omega = omega.add(dense.same(random.get(d)).scalarMultiply(variances[d + 1] / variances[0]));
        }
        Dense.Solution solution = dense.fit(x, Dense.inverseRoot(omega));
        Estimate estimate = estimate(", rancalc=" + method.word(), "c x z");
        assertAgrees(
                estimate,
                List.of("x", "z"),
                x,
                solution,
                random.size() == 1 ? dense.identity().scalarMultiply(variances[0]) : ordinary(solution));
        RealVector whitenedTwice = MatrixUtils.inverse(omega).operate(solution.raw());
        for (int d = 0; d < random.size(); d++) {
            assertThat(estimate.effects(effects.dimensions(EffectKind.RANDOM).get(d))
                            .orElseThrow()
                            .effects())
                    .containsExactly(
                            dummies.get(d)
                                    .preMultiply(whitenedTwice)
                                    .mapMultiply(variances[d + 1] / variances[0])
                                    .toArray(),
                            within(1e-8));
            RealMatrix z = dummies.get(d);
            RealMatrix explained =
                    z.transpose().multiply(MatrixUtils.inverse(omega)).multiply(z);
            double variance = variances[d + 1];
            assertThat(estimate.effects(effects.dimensions(EffectKind.RANDOM).get(d))
                            .orElseThrow()
                            .stdErrors())
                    .containsExactly(
                            IntStream.range(0, z.getColumnDimension())
                                    .mapToDouble(i -> Math.sqrt(
                                            variance - variance * variance / variances[0] * explained.getEntry(i, i)))
                                    .toArray(),
                            within(1e-7));
        }
    }

    @Property(tries = 10, seed = "6")
    void betweenIsLeastSquaresOnMeans(@ForAll long seed) {
        draw(seed, true, EffectSpec.NONE);
        RealMatrix means = Dense.pseudoInverse(dense.byLevel(dense.unit, "c"));
        double[] expected = Dense.pseudoInverse(means.multiply(dense.columns("c", "x", "z")))
                .operate(means.operate(dense.y))
                .toArray();
        assertThat(Panels.estimate(panel, "between y c x z").coefficients().estimates())
                .containsExactly(expected, within(1e-9));
    }

    @Property(tries = 10, seed = "7")
    void firstDifferencesAndArUseOnlyConsecutiveRows(@ForAll long seed, @ForAll boolean unit) {
        draw(seed, false, fixed(unit, false));
        int[] later = IntStream.range(1, dense.n)
                .filter(i -> dense.unit[i] == dense.unit[i - 1] && dense.period[i] == dense.period[i - 1] + 1)
                .toArray();
        DoubleFunction<RealMatrix> differencing =
                rho -> Dense.matrix(later.length, dense.n, (i, j) -> j == later[i] ? 1 : j == later[i] - 1 ? -rho : 0);
        assertThat(Panels.estimate(panel, "ls(diff) y x z").coefficients().estimates())
                .containsExactly(
                        dense.fit(dense.columns("x", "z"), differencing.apply(1))
                                .b()
                                .toArray(),
                        within(1e-9));

        Estimate ar = estimate("", "c x z ar(1)");
        double rho = Panels.coefficient(ar, "ar(1)").estimate();
        DoubleFunction<Dense.Solution> at =
                value -> dense.fit(design(dense.columns("x", "z")), differencing.apply(value));
        assertThat(Panels.coefficient(ar, "x").estimate())
                .isCloseTo(at.apply(rho).b().getEntry(0), within(1e-7));
        assertThat(ar.statistics().get(FitMeasure.SSR))
                .isCloseTo(at.apply(rho).ssr(), withinPercentage(1e-7))
                .isLessThan(at.apply(rho - 1e-4).ssr())
                .isLessThan(at.apply(rho + 1e-4).ssr());
    }

    @Property(tries = 10, seed = "8")
    void iteratedWeightsAreAFixedPoint(@ForAll long seed) {
        draw(seed, false, EffectSpec.NONE);
        Estimate iterated = estimate(", wgt=cxdiag, iter=seq", "c x z");
        RealMatrix sigma = dense.levelCovariance(
                dense.unit,
                dense.period,
                new ArrayRealVector(iterated.requireResiduals().values()),
                true);
        assertThat(iterated.coefficients().estimates())
                .containsExactly(
                        dense.fit(
                                        dense.columns("c", "x", "z"),
                                        Dense.inverseRoot(dense.spread(sigma, dense.unit, dense.period, true)))
                                .b()
                                .toArray(),
                        within(1e-6));
    }
}
