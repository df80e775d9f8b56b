package org.poolbench.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.poolbench.design.Clusters;
import org.poolbench.design.Grouping;
import org.poolbench.message.Note;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;

/**
 * The clustered covariance G/(G − 1)·Σ aa′, where a is the influence of one of G clusters on the coefficients. Two-way
 * clustering adds the two covariances, and subtracts that of the clusters' intersections.
 *
 * <p>Liang and Zeger (1986), <i>Biometrika</i> 73; Cameron, Gelbach and Miller (2011), <i>Journal of Business and Economic Statistics</i> 29.
 *
 * @param influence for any groups of the observations: by coefficient, the sum over each group
 */
public record Sandwich(Function<Grouping, double[][]> influence, boolean corrected) {

    /** For clusters of whole units. The influence is by coefficient, then by unit. */
    public static Sandwich ofUnits(double[][] influence, Grouping units, boolean corrected) {
        double[] sizes = units.sizes();
        double[][] byRow = new double[influence.length][sizes.length];
        for (int j = 0; j < influence.length; j++) {
            for (int unit = 0; unit < sizes.length; unit++) {
                byRow[j][unit] = influence[j][unit] / sizes[unit];
            }
        }
        return new Sandwich(
                groups -> Arrays.stream(byRow)
                        .map(share -> groups.gather(units, share))
                        .toArray(double[][]::new),
                corrected);
    }

    /** Adds a warning to the notes if the clusters are few, or leave a variance negative. */
    public double[][] covariance(List<Clusters> clusters, List<Note> notes) {
        clusters.forEach(set -> set.warning().ifPresent(notes::add));
        Grouping first = clusters.get(0).groups();
        if (clusters.size() == 1) {
            return covariance(first);
        }
        Grouping second = clusters.get(1).groups();
        double[][] sum = new BlockRealMatrix(covariance(first))
                .add(new BlockRealMatrix(covariance(second)))
                .subtract(new BlockRealMatrix(covariance(first.crossed(second))))
                .getData();
        if (Arrays.stream(Matrices.diagonal(sum)).anyMatch(variance -> variance < 0)) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "estimate.sandwich.negative"));
        }
        return sum;
    }

    public double[][] covariance(Grouping groups) {
        double[][] sums = influence.apply(groups);
        return new BlockRealMatrix(Vectors.dots(sums, sums))
                .scalarMultiply(corrected ? groups.count() / (groups.count() - 1.0) : 1)
                .getData();
    }
}
