package org.poolbench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.document.Block;
import org.poolbench.document.Layer;
import org.poolbench.workfile.Workspace;

/** On a panel small enough to work out by hand: y rises with x within each unit, and falls with it between them. */
class DescribeAndGraphTest {
    private static final double[] X = {1, 2, 3, 4, 5, 11, 12, 13, 14, 15};
    private static final double[] Y = {20, 22, 24, 26, 28, 1, 2, 3, 4, 10};

    private final CommandRunner runner = new CommandRunner(
            Run.REFERENCE,
            Workspace.EMPTY.with(Panels.with(
                    Panels.with(Panels.shape(2, 5, (unit, period) -> true), "x", row -> X[row]), "y", row -> Y[row])));

    private List<Layer> layers(String command, Layer.Mark mark) {
        return ((Block.Single) runner.report(command).pictures().get(0))
                .chart().layers().stream().filter(layer -> layer.mark() == mark).toList();
    }

    private static void assertFigure(Run run, double expected, String... path) {
        assertThat(run.number(path)).as(String.join(" ", path)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void variationSplitsIntoBetweenAndWithin() {
        Run run = runner.output("describe x");

        assertFigure(run, 8, "series", "x", "mean");
        assertFigure(run, 8, "series", "x", "median");
        assertFigure(run, Math.sqrt((250 + 20) / 9.0), "series", "x", "sd");
        assertFigure(run, Math.sqrt(25 + 25), "series", "x", "sdBetween");
        assertFigure(run, Math.sqrt(20 / 9.0), "series", "x", "sdWithin");
    }

    @Test
    void statisticsComeByUnitByPeriodAndWithMeansRemoved() {
        assertFigure(runner.output("describe(c) y"), 4, "groups", "u1", "y", "mean");
        assertFigure(runner.output("describe(t) y"), (28 + 10) / 2.0, "groups", "2005", "y", "mean");
        assertFigure(runner.output("describe(m) y"), 10 - 4, "series", "y", "max");
        assertFigure(
                runner.output("smpl 2002 2003 if x < 13", "describe y"), (22 + 24 + 2) / 3.0, "series", "y", "mean");
    }

    @Test
    void correlationsAreOverallAndWithin() {
        Run run = runner.output("cor x y");

        assertFigure(run, (40 - 500) / Math.sqrt(270 * 1090), "correlation", "x", "y");
        assertFigure(run, 40 / Math.sqrt(20 * 90), "within", "x", "y");
    }

    @Test
    void theScatterDrawsThePooledWithinAndBetweenLinesThroughTheMeans() {
        double pooled = (40 - 500) / 270.0;
        List<Layer> bold = layers("scat x y", Layer.Mark.BOLD_LINE);

        assertThat(bold.get(0).x()).containsExactly(1, 15);
        assertThat(bold.get(0).y()).containsExactly(new double[] {14 - 7 * pooled, 14 + 7 * pooled}, within(1e-12));
        assertThat(bold.get(1).y()).containsExactly(new double[] {14 - 7 * 2, 14 + 7 * 2}, within(1e-12));
        assertThat(layers("scat x y", Layer.Mark.DASHED_LINE).get(0).y())
                .containsExactly(new double[] {24, 4}, within(1e-12));
        assertThat(layers("scat x y", Layer.Mark.POINTS))
                .extracting(Layer::colour)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void eachUnitHasALineOverlaidOrInItsOwnChart() {
        assertThat(layers("line y", Layer.Mark.LINE))
                .extracting(Layer::y)
                .containsExactly(Arrays.copyOf(Y, 5), Arrays.copyOfRange(Y, 5, 10));
        assertThat(((Block.Multiples) runner.report("line(m) y").pictures().get(0)).charts())
                .extracting(chart -> chart.layers().get(0).y())
                .containsExactly(Arrays.copyOf(Y, 5), Arrays.copyOfRange(Y, 5, 10));
    }

    @Test
    void aMissingValueBreaksTheLineAndIsCounted() {
        runner.run("set y u0 2003 NA");

        assertThat(Arrays.toString(layers("line y", Layer.Mark.LINE).get(0).y()))
                .isEqualTo("[20.0, 22.0, NaN, 26.0, 28.0]");
        assertThat(runner.output("missing").rows()).containsExactly("x|10|0", "y|9|1");
    }

    @Test
    void aBoxPlotMarksMediansAndOutliers() {
        assertThat(layers("boxplot y", Layer.Mark.BOLD_LINE))
                .extracting(median -> median.x()[0])
                .containsExactly(24.0, 3.0);
        assertThat(layers("boxplot y", Layer.Mark.POINTS))
                .extracting(Layer::x)
                .containsExactly(new double[0], new double[] {10});
    }

    @Test
    void eachBarCountsTheValuesInItsBin() {
        Layer bars = layers("hist y", Layer.Mark.BARS).get(0);
        double half = (bars.x()[1] - bars.x()[0]) / 2;

        assertThat(bars.y())
                .containsExactly(Arrays.stream(bars.x())
                        .map(centre -> (double) Arrays.stream(Y)
                                .filter(y -> y >= centre - half && y < centre + half)
                                .count())
                        .toArray());
        assertThat(Arrays.stream(bars.y()).sum()).isEqualTo(Y.length);
    }
}
