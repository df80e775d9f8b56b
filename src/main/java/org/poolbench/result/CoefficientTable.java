package org.poolbench.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.poolbench.design.Regressor;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;

/**
 * The listed coefficients with their covariance.
 *
 * @param df the degrees of freedom of t, or {@link Tails#NORMAL} for z
 */
public record CoefficientTable(List<Coefficient> rows, Covariance covariance, double df) {

    /** With z tests. The estimates may go on past the regressors, with parameters that are not listed. */
    public static CoefficientTable asymptotic(List<Regressor> regressors, double[] estimates, double[][] covariance) {
        return new CoefficientTable(
                IntStream.range(0, regressors.size())
                        .mapToObj(j -> new Coefficient(
                                regressors.get(j).key(),
                                regressors.get(j).label(),
                                regressors.get(j).isConstant() ? Coefficient.Role.CONSTANT : Coefficient.Role.SLOPE,
                                estimates[j],
                                Math.sqrt(covariance[j][j])))
                        .toList(),
                Covariance.of(covariance),
                Tails.NORMAL);
    }

    public boolean usesNormal() {
        return df == Tails.NORMAL;
    }

    public double p(Coefficient coefficient) {
        return Tails.twoSided(coefficient.statistic(), df);
    }

    public double[] estimates() {
        return rows.stream().mapToDouble(Coefficient::estimate).toArray();
    }

    public int[] positions(Coefficient.Role role) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).role() == role)
                .toArray();
    }

    public OptionalInt positionOf(String key) {
        String folded = Names.fold(key);
        return IntStream.range(0, rows.size())
                .filter(i -> Names.fold(rows.get(i).key()).equals(folded))
                .findFirst();
    }

    public Optional<Coefficient> find(String key) {
        return positionOf(key).stream().mapToObj(rows::get).findFirst();
    }

    /** The Wald χ² that some coefficients are all zero; NaN if their covariance is singular. */
    public double waldOfZero(int[] positions) {
        return Cholesky.of(covariance.among(positions))
                .map(factor -> Vectors.sumOfSquares(factor.whiten(Vectors.pick(estimates(), positions))))
                .orElse(Double.NaN);
    }
}
