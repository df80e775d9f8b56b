package org.poolbench.estimate;

import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;

/**
 * The likelihood of a unit's outcomes given their sum, from which its effect cancels. The sum over all sequences with
 * as many ones is built up period by period, as the log of its weight with the mean and covariance of Σ y·x.
 */
final class ConditionalLogit implements Likelihood {
    @Override
    public Part of(double[][] x, double[] y, double[] b) {
        int ones = (int) Vectors.sum(y);
        Part[] sequences = new Part[ones + 1];
        sequences[0] = Part.zero(b.length);
        for (int t = 0; t < y.length; t++) {
            Part step = new Part(Vectors.dot(x[t], b), x[t], sequences[0].information());
            for (int count = Math.min(ones, t + 1); count >= Math.max(1, ones - (y.length - 1 - t)); count--) {
                Part withOne = sequences[count - 1].plus(step);
                sequences[count] = count > t ? withOne : mix(sequences[count], withOne);
            }
        }
        double[] observed = Vectors.combine(x, y, b.length);
        Part all = sequences[ones];
        return new Part(
                Vectors.dot(observed, b) - all.value(), Vectors.minus(observed, all.score()), all.information());
    }

    private static Part mix(Part a, Part b) {
        double total = Math.max(a.value(), b.value()) + Math.log1p(Math.exp(-Math.abs(a.value() - b.value())));
        double[] shares = {Math.exp(a.value() - total), Math.exp(b.value() - total)};
        double[][] covariance = Matrices.plus(Matrices.scaled(a.information(), shares[0]), shares[1], b.information());
        Matrices.addOuter(covariance, shares[0] * shares[1], Vectors.minus(a.score(), b.score()));
        return new Part(
                total, Vectors.combine(new double[][] {a.score(), b.score()}, shares, a.score().length), covariance);
    }
}
