package org.poolbench.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Panels;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Term;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.ModelChooser;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.panel.Panel;

/** Each test rejects about 5% of true null hypotheses, at the panel sizes where it gives a verdict, and most false ones. */
class SizeAndPowerTest {
    private static final double LEVEL = 0.05;

    enum Fault {
        NONE,
        EFFECTS,
        CORRELATED_EFFECTS,
        SLOPES,
        SECOND_REGRESSOR,
        COMMON_SHOCKS,
        SERIAL,
        VARIANCES,
        SKEW
    }

    /** y = x + e, with an irrelevant z, but for the fault. */
    static Panel draw(Random random, int units, int periods, Fault fault) {
        Panel shape = Panels.shape(units, periods, (unit, period) -> true);
        int n = units * periods;
        double[] level = Panels.normals(random, units);
        double[] own = Panels.normals(random, units);
        double[] shock = Panels.normals(random, periods);
        double[] e = Panels.normals(random, n);
        double[] x = IntStream.range(0, n)
                .mapToDouble(i -> level[i / periods] + random.nextGaussian())
                .toArray();
        double[] z = Panels.normals(random, n);
        for (int i = 0; i < n; i++) {
            int unit = i / periods;
            e[i] += switch (fault) {
                case NONE -> 0;
                case EFFECTS -> own[unit];
                case CORRELATED_EFFECTS -> 0.3 * own[unit] + 1.5 * level[unit];
                case SLOPES -> 0.6 * own[unit] * x[i];
                case SECOND_REGRESSOR -> 0.3 * z[i];
                case COMMON_SHOCKS -> 0.7 * shock[i % periods];
                case SERIAL -> i % periods == 0 ? 0 : 0.7 * e[i - 1];
                case VARIANCES -> e[i] * (Math.exp(own[unit]) - 1);
                case SKEW -> 0.4 * e[i] * e[i];
            };
        }
        return Panels.with(Panels.with(Panels.with(shape, "x", i -> x[i]), "z", i -> z[i]), "y", i -> x[i] + e[i]);
    }

    private static double share(int draws, int units, int periods, Fault fault, Predicate<Panel> counts) {
        Random random = new Random(units + 1000L * periods);
        return IntStream.range(0, draws)
                        .filter(i -> counts.test(draw(random, units, periods, fault)))
                        .count()
                / (double) draws;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fixedtest; ls y c x; ''; NONE; EFFECTS",
                "rcomptest; ls y c x; ''; NONE; EFFECTS",
                "ranhaus; ls(cx=r) y c x; ''; EFFECTS; CORRELATED_EFFECTS",
                "ranhaus aux; ls(cx=r) y c x; ''; EFFECTS; CORRELATED_EFFECTS",
                "ranhaus; ls(cx=r, cov=cxcluster) y c x; ''; EFFECTS; CORRELATED_EFFECTS",
                "pooltest; ls y c x; ''; EFFECTS; SLOPES",
                "wald; ls(cx=f) y c x z; z / x = 0; EFFECTS; SECOND_REGRESSOR",
                "testadd; ls(cx=r) y c x; z; EFFECTS; SECOND_REGRESSOR",
                "testdrop; ls(cx=f, cov=cxcluster) y c x z; z; SERIAL; SECOND_REGRESSOR",
                "cdtest; ls(cx=f) y c x; ''; EFFECTS; COMMON_SHOCKS",
                "serialtest; ls(cx=f) y c x; ''; EFFECTS; SERIAL",
                "hettest; ls(cx=f) y c x; ''; EFFECTS; VARIANCES",
                "normtest; ls(cx=r) y c x; ''; EFFECTS; SKEW",
            })
    void rejectsRarelyUnderItsNullAndMostlyUnderItsAlternative(
            String name, String command, String arguments, Fault harmless, Fault fault) {
        EquationTest kind = EquationTests.ALL.stream()
                .filter(listed -> name.equals(listed.verb()
                        + listed.variant().map(flag -> " " + flag.word()).orElse("")))
                .findFirst()
                .orElseThrow();
        Function<Panel, Finding> test =
                panel -> kind.run(new Subject(panel, Panels.estimate(panel, command)), arguments);
        int draws = name.equals("hettest") ? 200 : 600;
        // Breusch and Pagan's statistic is two-sided and counts on one side only, so its size is half the level.
        double nominal = name.equals("rcomptest") ? LEVEL / 2 : LEVEL;
        int verdicts = 0;
        for (int[] size : new int[][] {{10, 20}, {48, 7}}) {
            if (test.apply(draw(new Random(1), size[0], size[1], harmless))
                    .decisive()
                    .isPresent()) {
                verdicts++;
                assertThat(share(
                                draws,
                                size[0],
                                size[1],
                                harmless,
                                panel -> test.apply(panel).rejectsAt(LEVEL)))
                        .as("size at %d × %d", size[0], size[1])
                        .isBetween(0.4 * nominal, 1.8 * nominal);
                assertThat(share(
                                60,
                                size[0],
                                size[1],
                                fault,
                                panel -> test.apply(panel).rejectsAt(LEVEL)))
                        .as("power at %d × %d", size[0], size[1])
                        .isGreaterThan(0.7);
            }
        }
        assertThat(verdicts).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"NONE,POOLED", "EFFECTS,RANDOM", "CORRELATED_EFFECTS,FIXED"})
    void theGuideFindsTheModelThatMadeTheData(Fault fault, Guide.Model model) {
        ModelSpec spec = ModelSpec.of(new PooledLeastSquares(), Terms.of(Term.parse("y"), Term.parseList("x z")));
        assertThat(share(
                        50,
                        30,
                        6,
                        fault,
                        panel -> ModelChooser.choose(panel, spec, LEVEL).choice() == model))
                .isGreaterThanOrEqualTo(0.85);
    }
}
