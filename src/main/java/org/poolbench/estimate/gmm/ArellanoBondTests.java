package org.poolbench.estimate.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * The z tests for the correlation of differenced residuals one and two periods apart.
 *
 * <p>Arellano and Bond (1991), <i>Review of Economic Studies</i> 58.
 */
final class ArellanoBondTests {

    private final GmmStep step;
    private final RealMatrix covariance;
    private final PanelIndex index;
    private final int[] rows;
    private final List<int[]> byCluster;
    private final double[][] x;
    private final double[] e;

    ArellanoBondTests(GmmDesign design, GmmStep step, RealMatrix covariance) {
        List<StackedRow> differences = design.rows.differences();
        this.step = step;
        this.covariance = covariance;
        this.index = design.rows.reported.index();
        this.rows = differences.stream().mapToInt(StackedRow::row).toArray();
        this.byCluster = design.byCluster(differences);
        this.x = design.regressors.stream()
                .map(whole -> StackedRow.apply(differences, whole.values()))
                .toArray(double[][]::new);
        this.e = Vectors.minus(
                StackedRow.apply(differences, design.dependent.values()),
                Vectors.combine(x, step.coefficients(), rows.length));
    }

    List<Diagnostic> both() {
        return Stream.of(1, 2)
                .map(order -> new Diagnostic(
                        "ar" + order, Text.of("estimate.gmm.ar-test", order), TestStatistic.twoSided(z(order))))
                .toList();
    }

    /** NaN if no residuals are so far apart. */
    private double z(int order) {
        double[] lagged = Arrays.stream(rows)
                .map(row -> Arrays.binarySearch(rows, index.shifted(row, -order)))
                .mapToDouble(partner -> partner < 0 ? 0 : e[partner])
                .toArray();
        double[] products = byCluster.stream()
                .mapToDouble(own -> Vectors.dot(Vectors.pick(lagged, own), Vectors.pick(e, own)))
                .toArray();
        RealVector loading = new ArrayRealVector(Vectors.dots(x, lagged));
        double variance = Vectors.sumOfSquares(products)
                - 2 * loading.dotProduct(step.momentsToCoefficients().operate(step.scoreSum(products)))
                + loading.dotProduct(covariance.operate(loading));
        return Vectors.sum(products) / Math.sqrt(variance);
    }
}
