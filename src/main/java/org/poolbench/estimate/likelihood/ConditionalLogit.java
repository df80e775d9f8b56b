package org.poolbench.estimate.likelihood;

import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;
import org.poolbench.prepare.Rows;

/**
 * The likelihood of a unit's outcomes given their sum, from which its effect cancels: exp(Σₜyₜxₜ′b) over the same for
 * all sequences of outcomes with as many ones. That sum is built up period by period, as the log of its weight with the
 * mean and covariance of Σ y·x. Sums are taken relative to the observed sequence: under separation a difference of
 * totals would round to a score of zero, which would pass for a maximum.
 *
 * <p>Chamberlain (1980), <i>Review of Economic Studies</i> 47.
 */
final class ConditionalLogit implements Likelihood {
    @Override
    public Part of(Rows rows, double[] b) {
        double[][] x = rows.x();
        double[] y = rows.y();
        int ones = (int) Vectors.sum(y);
        Part[] sequences = new Part[ones + 1];
        sequences[0] = Part.zero(b.length);
        double[][] noSpread = sequences[0].information();
        for (int t = 0; t < y.length; t++) {
            Part toZero = departure(-y[t], x[t], b, noSpread);
            Part toOne = departure(1 - y[t], x[t], b, noSpread);
            for (int count = Math.min(ones, t + 1); count >= Math.max(0, ones - (y.length - 1 - t)); count--) {
                if (count == 0) {
                    sequences[0] = sequences[0].plus(toZero);
                } else {
                    Part withOne = sequences[count - 1].plus(toOne);
                    sequences[count] = count > t ? withOne : mix(sequences[count].plus(toZero), withOne);
                }
            }
        }
        Part all = sequences[ones];
        return new Part(-all.value(), Vectors.scaled(all.score(), -1), all.information());
    }

    /** What a period adds to a sequence whose outcome there differs from the observed one by {@code change}. */
    private static Part departure(double change, double[] x, double[] b, double[][] noSpread) {
        return new Part(change * Vectors.dot(x, b), Vectors.scaled(x, change), noSpread);
    }

    private static Part mix(Part a, Part b) {
        double total = Math.max(a.value(), b.value()) + Math.log1p(Math.exp(-Math.abs(a.value() - b.value())));
        double[] shares = {Math.exp(a.value() - total), Math.exp(b.value() - total)};
        double[][] covariance = new double[a.score().length][];
        for (int j = 0; j < covariance.length; j++) {
            covariance[j] = Vectors.scaled(a.information()[j], shares[0]);
            Vectors.addScaled(covariance[j], shares[1], b.information()[j]);
        }
        Matrices.addOuter(covariance, shares[0] * shares[1], Vectors.minus(a.score(), b.score()));
        return new Part(
                total, Vectors.combine(new double[][] {a.score(), b.score()}, shares, a.score().length), covariance);
    }
}
