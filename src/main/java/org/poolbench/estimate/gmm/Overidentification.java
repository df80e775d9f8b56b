package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.GeneralisedInverse;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.SubsetTest;
import org.poolbench.result.TestStatistic;

/**
 * Tests that the instruments are valid. Hansen's J is the second step's criterion. Without a set of instruments it is
 * minimised again, with the same covariance of the remaining moments, so that it cannot rise; the fall tests that set.
 *
 * <p>Sargan (1958), <i>Econometrica</i> 26; Hansen (1982), the same journal, 50; Roodman (2009), <i>Stata Journal</i> 9.
 *
 * @param homoskedastic Z′HZ, whose rank counts the instruments
 * @param ofMoments the clustered covariance of the moments, from the first step
 */
record Overidentification(GmmDesign design, double[][] homoskedastic, int rank, double[][] ofMoments, GmmStep second) {

    static final String HANSEN = "hansen";

    List<Diagnostic> overall(double sargan) {
        int df = rank - design.x.length;
        return df == 0
                ? List.of()
                : List.of(
                        Diagnostic.of(HANSEN, "estimate.gmm.hansen", TestStatistic.chiSquared(second.criterion(), df)),
                        Diagnostic.of("sargan", "estimate.gmm.sargan", TestStatistic.chiSquared(sargan, df)));
    }

    /** For each set that the model can do without. With as many instruments as clusters, J no longer depends on their validity. */
    List<Diagnostic> bySet() {
        if (rank == design.x.length || rank >= design.clusters.count()) {
            return List.of();
        }
        int[] all = IntStream.range(0, design.count()).toArray();
        double[][] zx = Arrays.stream(design.x)
                .map(column -> design.instruments.moments(column, all))
                .toArray(double[][]::new);
        double[] ze = second.moments().toArray();
        double hansen = second.criterion();
        List<Diagnostic> tests = new ArrayList<>();
        design.instruments.withoutEachSet().forEach((set, kept) -> {
            Progress.checkCancelled();
            int left = rank == design.instruments.count()
                    ? kept.length
                    : GeneralisedInverse.of(Matrices.pick(homoskedastic, kept)).rank();
            if (left < zx.length || left == rank) {
                return;
            }
            Text name = set.equals(Instruments.LEVELS) ? Text.of("estimate.gmm.levels") : Text.literal(set);
            least(kept, zx, ze).ifPresent(j -> {
                int df = left - zx.length;
                tests.addAll(SubsetTest.rows(
                        set,
                        name,
                        df == 0 ? new TestStatistic(0, 0, Double.NaN, Double.NaN) : TestStatistic.chiSquared(j, df),
                        TestStatistic.chiSquared(Math.max(0, hansen - j), rank - left)));
            });
        });
        return tests;
    }

    /** The least J of some moments; empty if they do not identify the coefficients. */
    private Optional<Double> least(int[] kept, double[][] zx, double[] ze) {
        double[][] covariance = Matrices.pick(ofMoments, kept);
        UnaryOperator<double[]> weigh = Cholesky.of(covariance)
                .<UnaryOperator<double[]>>map(factor -> factor::solve)
                .orElseGet(() -> {
                    double[][] inverse = GeneralisedInverse.of(covariance).matrix();
                    return moments -> Vectors.dots(inverse, moments);
                });
        double[][] x =
                Arrays.stream(zx).map(column -> Vectors.pick(column, kept)).toArray(double[][]::new);
        double[][] weighted = Arrays.stream(x).map(weigh).toArray(double[][]::new);
        double[] e = Vectors.pick(ze, kept);
        return Cholesky.of(Vectors.dots(x, weighted))
                .map(factor -> Math.max(
                        0,
                        Vectors.dot(e, weigh.apply(e))
                                - Vectors.sumOfSquares(factor.whiten(Vectors.dots(weighted, e)))));
    }
}
