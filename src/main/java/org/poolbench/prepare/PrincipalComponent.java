package org.poolbench.prepare;

import java.util.Arrays;
import org.poolbench.numeric.Spectrum;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.TestStatistic;

/**
 * The first principal component of standardised series: the eigenvector of their correlation matrix R with the largest
 * eigenvalue. KMO is Σr²/(Σr² + Σa²) over the pairs, where a is the partial correlation. Bartlett's statistic is
 * −(n − 1 − (2p + 5)/6) ln|R|, a χ² on p(p − 1)/2 degrees of freedom.
 *
 * <p>Kaiser and Rice (1974), <i>Educational and Psychological Measurement</i> 34; Bartlett (1951), <i>British Journal of
 * Statistical Psychology</i> 4.
 *
 * @param loadings of unit length, and with a sum above zero
 * @param eigenvalues from the largest down
 * @param kmo NaN, like Bartlett's statistic, if the series are collinear
 */
public record PrincipalComponent(
        double[] scores, double[] loadings, double[] eigenvalues, double kmo, TestStatistic bartlett) {
    private static final double NEGLIGIBLE = 1e-10;

    /** @param columns each of which varies */
    public static PrincipalComponent of(double[][] columns) {
        int n = columns[0].length;
        int p = columns.length;
        double[][] standardised = Arrays.stream(columns)
                .map(x -> Vectors.scaled(Vectors.centred(x), 1 / Math.sqrt(Vectors.sampleVariance(x))))
                .toArray(double[][]::new);
        double[][] correlations = Arrays.stream(Vectors.dots(standardised, standardised))
                .map(row -> Vectors.scaled(row, 1.0 / (n - 1)))
                .toArray(double[][]::new);
        Spectrum spectrum = Spectrum.of(correlations);
        double[] loadings = oriented(spectrum.vectors()[0]);
        boolean regular = spectrum.values()[p - 1] > NEGLIGIBLE;
        double logDeterminant =
                regular ? Arrays.stream(spectrum.values()).map(Math::log).sum() : Double.NaN;
        return new PrincipalComponent(
                Vectors.combine(standardised, loadings, n),
                loadings,
                Arrays.stream(spectrum.values())
                        .map(value -> Math.max(0, value))
                        .toArray(),
                regular ? kmo(correlations, spectrum.map(value -> 1 / value)) : Double.NaN,
                TestStatistic.chiSquared(-(n - 1 - (2 * p + 5) / 6.0) * logDeterminant, p * (p - 1) / 2.0));
    }

    /** Two series that move against each other have loadings that cancel, and the first then decides. */
    private static double[] oriented(double[] vector) {
        double sum = Vectors.sum(vector);
        return Vectors.scaled(vector, (Math.abs(sum) > NEGLIGIBLE ? sum : vector[0]) < 0 ? -1 : 1);
    }

    private static double kmo(double[][] correlations, double[][] inverse) {
        double plain = 0;
        double partial = 0;
        for (int i = 0; i < inverse.length; i++) {
            for (int j = 0; j < i; j++) {
                plain += correlations[i][j] * correlations[i][j];
                partial += inverse[i][j] * inverse[i][j] / (inverse[i][i] * inverse[j][j]);
            }
        }
        return plain / (plain + partial);
    }

    /** The share of the series' total variance that a component, counted from 0, accounts for. */
    public double explained(int component) {
        return eigenvalues[component] / eigenvalues.length;
    }
}
