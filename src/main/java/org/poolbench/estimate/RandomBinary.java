package org.poolbench.estimate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;

/**
 * A binary outcome with the normal effect σz, integrated out by Gauss-Hermite quadrature around each unit's mode.
 * The last parameter is σ, which enters like a coefficient on z, so that σ = 0 is an ordinary point.
 */
record RandomBinary(Link link) implements Likelihood {
    private static final GaussIntegrator COARSE = new GaussIntegratorFactory().hermite(32);
    private static final GaussIntegrator FINE = new GaussIntegratorFactory().hermite(128);

    /** When the effects are large, a unit whose outcome never changes has a lopsided integrand that needs more points. */
    private static final double LARGEST_RATIO_FOR_COARSE = 1.5;

    private GaussIntegrator ruleFor(double sigma) {
        return Math.abs(sigma) > LARGEST_RATIO_FOR_COARSE * Math.sqrt(link.errorVariance()) ? FINE : COARSE;
    }

    /** The mean of a function of the effect. */
    double expected(double sigma, DoubleUnaryOperator function) {
        return ruleFor(sigma).integrate(node -> function.applyAsDouble(Math.sqrt(2) * sigma * node))
                / Math.sqrt(Math.PI);
    }

    @Override
    public Part of(double[][] x, double[] y, double[] parameters) {
        int last = parameters.length - 1;
        double[][] rows =
                Arrays.stream(x).map(row -> Arrays.copyOf(row, last + 1)).toArray(double[][]::new);
        double[] mode = mode(Matrices.times(rows, parameters), y, parameters[last]);
        Likelihood given = Likelihood.pooled(link);
        GaussIntegrator rule = ruleFor(parameters[last]);
        int points = rule.getNumberOfPoints();
        Part[] parts = new Part[points];
        double[] logWeights = new double[points];
        for (int q = 0; q < points; q++) {
            double node = rule.getPoint(q);
            double z = mode[0] + Math.sqrt(2) * mode[1] * node;
            Arrays.stream(rows).forEach(row -> row[last] = z);
            parts[q] = given.of(rows, y, parameters);
            logWeights[q] = parts[q].value()
                    + Math.log(rule.getWeight(q) * mode[1] / Math.sqrt(Math.PI))
                    + node * node
                    - z * z / 2;
        }
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        double value = largest
                + Math.log(Arrays.stream(logWeights)
                        .map(weight -> Math.exp(weight - largest))
                        .sum());
        double[] score = new double[last + 1];
        double[][] information = new double[last + 1][last + 1];
        for (int q = 0; q < points; q++) {
            double share = Math.exp(logWeights[q] - value);
            Vectors.addScaled(score, share, parts[q].score());
            information = Matrices.plus(information, share, parts[q].information());
            Matrices.addOuter(information, -share, parts[q].score());
        }
        Matrices.addOuter(information, 1, score);
        return new Part(value, score, information);
    }

    /** The mode of z given the outcomes, and the spread around it. The density is log-concave, so damped steps find it. */
    private double[] mode(double[] index, double[] y, double sigma) {
        double z = 0;
        double curvature = 1;
        for (int iteration = 0; iteration < 200; iteration++) {
            double slope = -z;
            curvature = 1;
            for (int t = 0; t < y.length; t++) {
                Link.Outcome outcome = link.outcome(y[t], index[t] + sigma * z);
                slope += sigma * outcome.slope();
                curvature += sigma * sigma * outcome.curvature();
            }
            double step = slope / curvature;
            z += step / Math.max(1, Math.abs(sigma * step));
            if (Math.abs(step) < 1e-10) {
                break;
            }
        }
        return new double[] {z, 1 / Math.sqrt(curvature)};
    }
}
