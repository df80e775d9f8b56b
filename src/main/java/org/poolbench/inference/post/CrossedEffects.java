package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.message.Progress;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.SingularCholesky;
import org.poolbench.numeric.Vectors;

/** The fixed effects that units share, such as those of periods, and their part of the hat matrix. */
final class CrossedEffects {
    private static final double NEGLIGIBLE = 1e-9;

    private final List<Grouping> sets;
    private final int[] starts;
    private final double[] weights;
    private final boolean withinUnits;
    private final double[][] inverse;

    /** @param withinUnits whether the units have effects too, which are projected out of these */
    CrossedEffects(List<Grouping> sets, Grouping units, double[] weights, boolean withinUnits) {
        this.sets = sets;
        this.weights = weights;
        this.withinUnits = withinUnits;
        this.starts = new int[sets.size() + 1];
        IntStream.range(0, sets.size())
                .forEach(set -> starts[set + 1] = starts[set] + sets.get(set).count());
        int size = starts[sets.size()];
        double[][] products = new double[size][size];
        double[] smallestPivots = new double[size];
        for (int unit = 0; unit < units.count() && size > 0; unit++) {
            Progress.checkCancelled();
            addProducts(products, smallestPivots, units.members(unit));
        }
        SingularCholesky factor = new SingularCholesky(products, smallestPivots);
        this.inverse = Draws.numbered(size, Progress.UNWATCHED, level -> {
                    double[] picker = new double[size];
                    picker[level] = 1;
                    return factor.solve(picker);
                })
                .toArray(double[][]::new);
    }

    private int[][] levels(int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(row -> IntStream.range(0, sets.size())
                        .map(set -> starts[set] + sets.get(set).levelOf(row))
                        .toArray())
                .toArray(int[][]::new);
    }

    private void addProducts(double[][] products, double[] smallestPivots, int[] rows) {
        int[][] levels = levels(rows);
        double[] w = Vectors.pick(weights, rows);
        double total = Vectors.sum(w);
        for (int s = 0; s < rows.length; s++) {
            for (int a : levels[s]) {
                smallestPivots[a] += NEGLIGIBLE * w[s];
                for (int t = 0; t < rows.length; t++) {
                    double amount = (s == t ? w[s] : 0) - (withinUnits ? w[s] * w[t] / total : 0);
                    for (int b : levels[t]) {
                        products[a][b] += amount;
                    }
                }
            }
        }
    }

    /** The block for one unit's rows. */
    double[][] hat(int[] rows) {
        int[][] levels = levels(rows);
        double[] w = Vectors.pick(weights, rows);
        double[][] block = new double[rows.length][rows.length];
        for (int s = 0; s < rows.length; s++) {
            for (int a : levels[s]) {
                for (int t = 0; t < rows.length; t++) {
                    for (int b : levels[t]) {
                        block[s][t] += inverse[a][b];
                    }
                }
            }
        }
        double[] shares = Vectors.scaled(w, withinUnits ? 1 / Vectors.sum(w) : 0);
        double[] means = Vectors.dots(block, shares);
        double mean = Vectors.dot(means, shares);
        for (int s = 0; s < rows.length; s++) {
            for (int t = 0; t < rows.length; t++) {
                block[s][t] = Math.sqrt(w[s] * w[t]) * (block[s][t] - means[s] - means[t] + mean);
            }
        }
        return block;
    }
}
