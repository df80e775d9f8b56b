package org.poolbench.inference.policy;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.estimate.policy.PolicyDesign;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Coefficient;

/** A mean of cells, weighted by the sizes of their cohorts. Those sizes are estimates too, and add to its error. */
final class CellAverage {
    /** What every average of one design shares. */
    record Units(int[] dates, double[] weights, int[] clusterOf, int clusters, Map<Integer, Double> cohortSizes) {
        static Units of(PolicyDesign policy) {
            int[] dates = policy.adoption().dates();
            double[] weights = policy.unitWeights();
            return new Units(
                    dates,
                    weights,
                    policy.clusterOfUnit(),
                    policy.clusters().count(),
                    IntStream.range(0, dates.length)
                            .boxed()
                            .collect(Collectors.groupingBy(
                                    unit -> dates[unit], Collectors.summingDouble(unit -> weights[unit]))));
        }
    }

    private final Units units;
    private final double[] influence;
    private final BitSet treated = new BitSet();
    private final BitSet compared = new BitSet();
    private final Map<Integer, DoubleSummaryStatistics> byCohort = new HashMap<>();
    private double size;
    private double sum;

    CellAverage(Units units) {
        this.units = units;
        this.influence = new double[units.clusters()];
    }

    void add(Cell cell) {
        double weight = Objects.requireNonNull(units.cohortSizes().get(cell.date()));
        double[] own = cell.effect().influence();
        for (int i = 0; i < own.length; i++) {
            int cluster = units.clusterOf()[cell.units()[i]];
            influence[cluster] += weight * own[i];
            (cell.treated()[i] == 1 ? treated : compared).set(cluster);
        }
        byCohort.computeIfAbsent(cell.date(), date -> new DoubleSummaryStatistics())
                .accept(cell.effect().estimate());
        size += weight;
        sum += weight * cell.effect().estimate();
    }

    boolean isEmpty() {
        return byCohort.isEmpty();
    }

    double estimate() {
        return sum / size;
    }

    int clusters() {
        return Math.min(treated.cardinality(), compared.cardinality());
    }

    /** Each cluster's part of the error. */
    double[] influence() {
        double[] whole = influence.clone();
        for (int unit = 0; unit < units.dates().length && byCohort.size() > 1; unit++) {
            DoubleSummaryStatistics cells = byCohort.get(units.dates()[unit]);
            if (cells != null) {
                whole[units.clusterOf()[unit]] +=
                        units.weights()[unit] * (cells.getSum() - cells.getCount() * estimate());
            }
        }
        return Vectors.scaled(whole, 1 / size);
    }

    Effect effect(String key, String label) {
        return new Effect(
                new Coefficient(key, label, Coefficient.Role.SLOPE, estimate(), Vectors.norm(influence())), clusters());
    }
}
