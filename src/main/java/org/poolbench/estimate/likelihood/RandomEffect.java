package org.poolbench.estimate.likelihood;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Vectors;
import org.poolbench.prepare.Rows;

/**
 * Outcomes that share the normal effect σz. A unit's likelihood is ∫ Πₜ f(yₜ | xₜ′b + σz) φ(z) dz, by
 * quadrature around its mode. The last parameter is σ, which enters like a coefficient on z, so that σ = 0 is an
 * ordinary point.
 *
 * <p>Butler and Moffitt (1982), <i>Econometrica</i> 50; Liu and Pierce (1994), <i>Biometrika</i> 81.
 */
record RandomEffect(Density density) implements Likelihood {
    private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(32);

    /**
     * When the effects are large, a unit whose outcome never changes has a normal tail on one side and a cliff on the
     * other. Gauss-Hermite points step over the cliff, and evenly spaced ones do not.
     */
    private static final double LARGEST_RATIO_FOR_HERMITE = 1.5;

    /** The density is negligible where its log has fallen this far from the mode. */
    private static final double NEGLIGIBLE_FALL = 28;

    /** Bounds the work when σ runs away. */
    private static final double FINEST_STEP = 0.01;

    private static final int MOST_STEPS_EACH_WAY = 1000;

    /** The weight includes the normal density of z. */
    private record Node(double z, double logWeight) {
        static Node covering(double z, double width) {
            return new Node(z, Math.log(width / Math.sqrt(2 * Math.PI)) - z * z / 2);
        }
    }

    private record Mode(double z, double spread) {}

    /** The function of an index, averaged over the effect that is added to it. */
    DoubleUnaryOperator averaged(double sigma, DoubleUnaryOperator function) {
        Node[] nodes = nodes(new double[0], new double[0], sigma);
        double[] weights = Arrays.stream(nodes)
                .mapToDouble(node -> Math.exp(node.logWeight()))
                .toArray();
        return index -> {
            double mean = 0;
            for (int q = 0; q < nodes.length; q++) {
                mean += weights[q] * function.applyAsDouble(index + sigma * nodes[q].z());
            }
            return mean;
        };
    }

    @Override
    public Part of(Rows unit, double[] parameters) {
        double[] y = unit.y();
        int last = parameters.length - 1;
        double[][] rows =
                Arrays.stream(unit.x()).map(row -> Arrays.copyOf(row, last + 1)).toArray(double[][]::new);
        Node[] nodes = nodes(Vectors.dots(rows, parameters), y, parameters[last]);
        Likelihood given = Likelihood.pooled(density);
        Part[] parts = new Part[nodes.length];
        double[] logWeights = new double[nodes.length];
        for (int q = 0; q < nodes.length; q++) {
            for (double[] row : rows) {
                row[last] = nodes[q].z();
            }
            parts[q] = given.of(new Rows(rows, y, unit.weights()), parameters);
            logWeights[q] = parts[q].value() + nodes[q].logWeight();
        }
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        double value = largest
                + Math.log(Arrays.stream(logWeights)
                        .map(weight -> Math.exp(weight - largest))
                        .sum());
        double[] score = new double[last + 1];
        double[][] information = new double[last + 1][last + 1];
        for (int q = 0; q < nodes.length; q++) {
            double share = Math.exp(logWeights[q] - value);
            Vectors.addScaled(score, share, parts[q].score());
            for (int j = 0; j <= last; j++) {
                Vectors.addScaled(information[j], share, parts[q].information()[j]);
            }
            Matrices.addOuter(information, -share, parts[q].score());
        }
        Matrices.addOuter(information, 1, score);
        return new Part(value, score, information);
    }

    private Node[] nodes(double[] index, double[] y, double sigma) {
        Mode mode = mode(index, y, sigma);
        return Math.abs(sigma) > LARGEST_RATIO_FOR_HERMITE * Math.sqrt(density.errorVariance())
                ? evenNodes(index, y, sigma, mode)
                : hermiteNodes(mode);
    }

    private static Node[] hermiteNodes(Mode mode) {
        double scale = Math.sqrt(2) * mode.spread();
        return IntStream.range(0, HERMITE.getNumberOfPoints())
                .mapToObj(q -> Node.covering(
                        mode.z() + scale * HERMITE.getPoint(q),
                        scale * HERMITE.getWeight(q) * Math.exp(Math.pow(HERMITE.getPoint(q), 2))))
                .toArray(Node[]::new);
    }

    /** The trapezoid rule is exact to about ten digits once its step is below the narrowest spread that the density can have. */
    private Node[] evenNodes(double[] index, double[] y, double sigma, Mode mode) {
        double narrowest = 1 / Math.sqrt(1 + sigma * sigma * (y.length + 4) / density.errorVariance());
        double step = Math.max(narrowest, Math.min(FINEST_STEP, mode.spread()));
        double floor = logDensity(index, y, sigma, mode.z()) - NEGLIGIBLE_FALL;
        int[] reach = {1, 1};
        for (int side = 0; side < 2; side++) {
            double stride = side == 0 ? -step : step;
            while (reach[side] < MOST_STEPS_EACH_WAY
                    && logDensity(index, y, sigma, mode.z() + reach[side] * stride) > floor) {
                reach[side] += 1 + reach[side] / 8;
            }
        }
        return IntStream.rangeClosed(-reach[0], reach[1])
                .mapToObj(i -> Node.covering(mode.z() + i * step, step))
                .toArray(Node[]::new);
    }

    private double logDensity(double[] index, double[] y, double sigma, double z) {
        double sum = -z * z / 2;
        for (int t = 0; t < y.length; t++) {
            sum += density.outcome(y[t], index[t] + sigma * z).logProbability();
        }
        return sum;
    }

    /** The mode of z given the outcomes, and the spread around it. The density is log-concave, so Newton's steps in a shrinking bracket find it. */
    private Mode mode(double[] index, double[] y, double sigma) {
        double z = 0;
        double curvature = 1;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < 200; iteration++) {
            double slope = -z;
            curvature = 1;
            for (int t = 0; t < y.length; t++) {
                Density.Outcome outcome = density.outcome(y[t], index[t] + sigma * z);
                slope += sigma * outcome.slope();
                curvature += sigma * sigma * outcome.curvature();
            }
            double step = slope / curvature;
            if (!(Math.abs(step) >= 1e-10)) {
                return new Mode(z + step, 1 / Math.sqrt(curvature));
            }
            low = slope > 0 ? z : low;
            high = slope > 0 ? high : z;
            z += Math.copySign(Math.min(Math.abs(step), (high - low) / 2), step);
        }
        return new Mode(z, 1 / Math.sqrt(curvature));
    }
}
