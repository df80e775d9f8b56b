package org.poolbench.inference.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Panels;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.panel.Panel;

class UnitRootSizeAndPowerTest {
    private static final int DRAWS = 200;
    private static final int UNITS = 10;
    private static final int PERIODS = 50;
    private static final List<String> OF_A_ROOT = List.of("llc", "ips", "fisherAdf");

    /** Autoregressions around each unit's own level and, if asked for, its own trend. */
    private static Panel draw(Random random, double root, boolean trending) {
        double[] y = new double[UNITS * PERIODS];
        for (int unit = 0; unit < UNITS; unit++) {
            double level = 5 * random.nextGaussian();
            double slope = trending ? random.nextGaussian() : 0;
            double deviation = 0;
            for (int period = -20; period < PERIODS; period++) {
                deviation = root * deviation + random.nextGaussian();
                y[unit * PERIODS + Math.max(0, period)] = level + slope * period + deviation;
            }
        }
        return Panels.with(Panels.shape(UNITS, PERIODS, (unit, period) -> true), "y", row -> y[row]);
    }

    private static List<Finding> findings(double root, Deterministics terms, int differences) {
        Random random = new Random(11);
        UnitRoots.Settings settings = new UnitRoots.Settings(terms, differences, Optional.of(0), Optional.empty());
        return Stream.generate(() -> UnitRoots.test(
                        draw(random, root, terms == Deterministics.TREND), Sample.ALL, Term.parse("y"), settings))
                .limit(DRAWS)
                .toList();
    }

    private static double rejections(List<Finding> findings, String test) {
        return findings.stream()
                        .filter(finding -> finding.statistic(test).rejectsAt(0.05))
                        .count()
                / (double) DRAWS;
    }

    @ParameterizedTest
    @CsvSource({"CONSTANT", "TREND"})
    void randomWalksAreRejectedAtTheNominalRate(Deterministics terms) {
        List<Finding> findings = findings(1, terms, 0);

        OF_A_ROOT.forEach(
                test -> assertThat(rejections(findings, test)).as(test).isBetween(0.01, 0.10));
        assertThat(rejections(findings, "hadri")).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @CsvSource({"CONSTANT", "TREND"})
    void stationarySeriesAreFound(Deterministics terms) {
        List<Finding> findings = findings(0.6, terms, 0);

        OF_A_ROOT.forEach(
                test -> assertThat(rejections(findings, test)).as(test).isGreaterThan(0.9));
    }

    @ParameterizedTest
    @CsvSource({"CONSTANT", "TREND"})
    void hadriRejectsWhiteNoiseAtTheNominalRate(Deterministics terms) {
        assertThat(rejections(findings(0, terms, 0), "hadri")).isBetween(0.01, 0.10);
    }

    @Test
    void theVerdictFindsTheDifferencesOfRandomWalksStationary() {
        assertThat(findings(1, Deterministics.CONSTANT, 1)).allMatch(finding -> finding.rejectsAt(0.05));
    }
}
