package org.poolbench.estimate.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.message.Resources;

/** The simulated sample is what this recipe gives, so that what the manual says of its true effect stays true. */
class TrainingSampleTest {
    private static final int[] STARTS = {2012, 2015, 2018, 0, 0};

    static String csv() {
        Random random = new Random(4);
        double[] shocks = Panels.normals(random, 15);
        StringBuilder csv = new StringBuilder("district,year,employment,programme,wage,urban,started\n");
        for (int district = 0; district < 90; district++) {
            int start = STARTS[district % STARTS.length];
            double urban = (start > 0 ? 56 : 50) + 12 * random.nextGaussian();
            double level = 58 + 0.1 * urban + 2 * random.nextGaussian();
            double pay = 12 + 0.06 * urban + random.nextGaussian();
            double error = random.nextGaussian();
            for (int year = 2008; year <= 2022; year++) {
                boolean treated = start > 0 && year >= start;
                double wage = pay + 0.25 * (year - 2008) + 0.4 * random.nextGaussian();
                error = 0.5 * error + 0.8 * random.nextGaussian();
                double employment = level
                        + 0.3 * (year - 2008)
                        + 0.5 * shocks[year - 2008]
                        + (treated ? 1 + 0.4 * (year - start) : 0)
                        + error;
                csv.append(String.format(
                        Locale.ROOT,
                        "D%02d,%d,%.2f,%d,%.2f,%.1f,%d\n",
                        district + 1,
                        year,
                        employment,
                        treated ? 1 : 0,
                        wage,
                        urban,
                        start));
            }
        }
        return csv.toString();
    }

    @Test
    void theSampleFollowsItsRecipe() {
        assertThat(new String(Resources.bytes("samples/training.csv"), StandardCharsets.UTF_8))
                .isEqualToNormalizingNewlines(csv());
    }

    @Test
    void itsTrueEffectIsFoundWhereTwoWayEffectsMissIt() {
        double truth = Arrays.stream(STARTS)
                .filter(start -> start > 0)
                .flatMap(start -> IntStream.rangeClosed(0, 2022 - start))
                .mapToDouble(since -> 1 + 0.4 * since)
                .average()
                .orElseThrow();
        Path file = Path.of("resources/org/poolbench/samples/training.csv").toAbsolutePath();
        Run robust = Run.on(file, "did employment @treat programme", "didcs");
        assertThat(truth)
                .isCloseTo(2.55, within(1e-9))
                .isBetween(robust.number("overall", "lower"), robust.number("overall", "upper"))
                .isGreaterThan(
                        Run.on(file, "did employment @treat programme").number("coefficients", "programme", "upper"));
    }
}
