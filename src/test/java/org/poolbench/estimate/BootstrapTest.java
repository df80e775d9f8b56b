package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Panels;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

class BootstrapTest {
    private static final Panel PANEL = panel();

    private static Panel panel() {
        Panel panel = Panels.unbalanced(new Random(1), 120, 6);
        return Panels.with(
                Panels.with(panel, "pair", row -> Math.floorDiv(panel.index().unitOf(row), 2)),
                "kind",
                row -> Math.min(3, panel.index().unitOf(row)));
    }

    private static double error(String command, String key) {
        return Panels.coefficient(Panels.estimate(PANEL, command), key).stdError();
    }

    /** With 400 draws a standard error has a relative error of about 3.5%. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ls(%s) y c x z",
                "ls(cx=f, per=f, %s) y c x z(-1)",
                "ls(cx=r, smpl=\"2003 2006\", %s) y c x-@mean(x)",
                "poisson(cx=f, %s) (y>0)+1 x"
            })
    void itIsCloseToTheClusteredError(String command) {
        Function<String, Double> error = options -> Panels.estimate(PANEL, command.formatted(options))
                .coefficients()
                .rows()
                .get(1)
                .stdError();

        assertThat(error.apply("cov=boot, reps=400")).isCloseTo(error.apply("cov=cxcluster"), withinPercentage(12));
    }

    /** Each pair of units is one unit twice over, so drawing units would understate the error by √2. */
    @Test
    void itDrawsWholeClusters() {
        Random random = new Random(2);
        double[] shared = Panels.normals(random, 60);
        Panel panel = Panels.with(PANEL, "y", row -> shared[PANEL.index().unitOf(row) / 2]);
        Function<String, Double> error =
                options -> Panels.coefficient(Panels.estimate(panel, "ls(" + options + ") y c"), "c")
                        .stdError();

        assertThat(error.apply("cov=boot, cluster=pair")).isCloseTo(error.apply("cluster=pair"), withinPercentage(12));
        assertThat(error.apply("cov=boot")).isLessThan(0.8 * error.apply("cluster=pair"));
    }

    @Test
    void theSeedDecidesTheNumbers() {
        assertThat(error("ls(cov=boot, reps=20) y c x", "x"))
                .isEqualTo(error("ls(cov=boot, reps=20) y c x", "x"))
                .isNotEqualTo(error("ls(cov=boot, reps=20, seed=2) y c x", "x"));
    }

    @Test
    void aSampleThatLacksACategoryStillServesTheSlopes() {
        Estimate estimate = Panels.estimate(PANEL, "ls(cov=boot, reps=200) y c x @expand(kind,@dropfirst)");

        assertThat(Panels.coefficient(estimate, "x").stdError())
                .isCloseTo(error("ls(cov=cxcluster) y c x @expand(kind,@dropfirst)", "x"), withinPercentage(15));
        assertThat(estimate.notes()).extracting(Note::code).contains(Note.Code.UNRELIABLE);
    }

    @Test
    void anInterruptStopsEveryWorker() {
        AtomicInteger started = new AtomicInteger();
        List<Double> reported = new ArrayList<>();
        Progress cancelling = fraction -> {
            reported.add(fraction);
            Thread.currentThread().interrupt();
        };
        try {
            assertThatThrownBy(() -> Draws.of(100_000, 1, cancelling, random -> {
                        started.incrementAndGet();
                        return Vectors.sum(random.doubles(20_000).toArray());
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(reported).hasSize(1);
        assertThat(started.get()).isLessThan(50_000);
    }

    @Test
    void rowsWithoutAClusterStayOutOfTheSamples() {
        Panel panel = Panels.with(
                PANEL,
                "known",
                row -> PANEL.index().periodOf(row) == 0 ? Double.NaN : Panels.values(PANEL, "pair")[row]);
        assertThat(Panels.coefficient(Panels.estimate(panel, "ls(cov=boot, reps=20, cluster=known) y c x"), "x")
                        .stdError())
                .isEqualTo(error("ls(cov=boot, reps=20, cluster=pair, smpl=\"2002 2006\") y c x", "x"));
    }
}
