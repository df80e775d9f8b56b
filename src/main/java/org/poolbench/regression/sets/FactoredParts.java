package org.poolbench.regression.sets;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.numeric.SingularCholesky;
import org.poolbench.numeric.Vectors;

/** The reduced equations, formed and factorised one connected part at a time. This also finds their exact rank. */
final class FactoredParts {
    /** With equal weights, the share of a level's size below which a pivot is rounding error. */
    private static final double REDUNDANT = 1e-9;

    /** Weights can make a true pivot tiny, so then the redundant levels are taken from the equal weights. */
    private static final double NEGLIGIBLE = 1e-14;

    private final int[] parts;
    private final List<SingularCholesky> factors;

    private FactoredParts(ReducedSystem system, double[] smallestPivots) {
        this.parts = system.layout.parts;
        double[][] rows = form(system);
        this.factors = IntStream.range(1, parts.length)
                .mapToObj(part -> new SingularCholesky(
                        Arrays.copyOfRange(rows, parts[part - 1], parts[part]),
                        Arrays.copyOfRange(smallestPivots, parts[part - 1], parts[part])))
                .toList();
    }

    static FactoredParts withEqualWeights(ReducedSystem system) {
        return new FactoredParts(system, Vectors.scaled(system.slotTotals, REDUNDANT));
    }

    /** The same levels under other weights. */
    FactoredParts reweighted(ReducedSystem system) {
        double[] smallest = Vectors.scaled(system.slotTotals, NEGLIGIBLE);
        redundant().forEach(slot -> smallest[slot] = Double.POSITIVE_INFINITY);
        return new FactoredParts(system, smallest);
    }

    /** The lower triangle, in which each row begins at the first slot of its part. */
    private double[][] form(ReducedSystem system) {
        SetLayout layout = system.layout;
        double[][] rows = new double[layout.slotCount()][];
        for (int part = 1; part < parts.length; part++) {
            for (int slot = parts[part - 1]; slot < parts[part]; slot++) {
                rows[slot] = new double[slot - parts[part - 1] + 1];
            }
        }
        for (int a = 0; a < layout.slots.length; a++) {
            for (int b = 0; b <= a; b++) {
                addPairs(rows, layout.slots[a], layout.slots[b], system.weights);
            }
        }
        double[] totals = new double[rows.length];
        int[] met = new int[rows.length];
        for (int level = 0; level < system.majorTotals.length && rows.length > 0; level++) {
            eliminate(rows, met, tally(system, level, totals, met), totals, system.majorTotals[level]);
        }
        return rows;
    }

    private static void addPairs(double[][] rows, int[] first, int[] second, double[] weights) {
        for (int i = 0; i < weights.length; i++) {
            double[] row = rows[Math.max(first[i], second[i])];
            row[row.length - 1 - Math.abs(first[i] - second[i])] += weights[i];
        }
    }

    /** Lists in order the slots that a major level meets, adds up its weight in each, and returns their number. */
    private static int tally(ReducedSystem system, int level, double[] totals, int[] met) {
        int count = 0;
        for (int[] slots : system.layout.slots) {
            for (int i = system.layout.starts[level]; i < system.layout.starts[level + 1]; i++) {
                if (totals[slots[i]] == 0 && system.weights[i] > 0) {
                    met[count++] = slots[i];
                }
                totals[slots[i]] += system.weights[i];
            }
        }
        Arrays.sort(met, 0, count);
        return count;
    }

    /** Takes one major level's means out of the rows, and leaves the totals at zero for the next. */
    private static void eliminate(double[][] rows, int[] met, int count, double[] totals, double weight) {
        for (int a = count - 1; a >= 0; a--) {
            double[] row = rows[met[a]];
            int start = met[a] - row.length + 1;
            double share = totals[met[a]] / weight;
            for (int b = 0; b <= a; b++) {
                row[met[b] - start] -= share * totals[met[b]];
            }
            totals[met[a]] = 0;
        }
    }

    /** The slots that earlier ones explain. */
    IntStream redundant() {
        return IntStream.range(0, factors.size())
                .flatMap(part -> IntStream.range(parts[part], parts[part + 1])
                        .filter(slot -> !factors.get(part).keeps(slot - parts[part])));
    }

    double[] solve(double[] sums) {
        double[] effects = new double[sums.length];
        for (int part = 0; part < factors.size(); part++) {
            double[] solved = factors.get(part).solve(Arrays.copyOfRange(sums, parts[part], parts[part + 1]));
            System.arraycopy(solved, 0, effects, parts[part], solved.length);
        }
        return effects;
    }
}
