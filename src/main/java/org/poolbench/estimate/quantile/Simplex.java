package org.poolbench.estimate.quantile;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;

/**
 * Minimises Σ wρ(y − q′c) exactly, where ρ(r) = r(τ − [r &lt; 0]) and the columns of q are orthonormal. A vertex fits k rows
 * without error. Each step frees one of them along the steepest edge, and goes as far down it as it can, past any number
 * of other vertices: that point is a weighted quantile. A few steps for each coefficient are enough, whatever the rows.
 *
 * <p>Barrodale and Roberts (1973), <i>SIAM Journal on Numerical Analysis</i> 10; Koenker and d'Orey (1987), <i>Applied Statistics</i> 36.
 */
final class Simplex {

    /** Marks an edge that no row holds yet. */
    private static final int FREE = -1;

    /** Slopes and movements this small, for a step of unit length, are rounding error. */
    private static final double NEGLIGIBLE = 1e-12;

    /** Tied rows would stall the search, so they are parted by this share of a typical residual. The result is free of it. */
    private static final double JITTER = 1e-9;

    /** Far above rounding error, and far below any real slope. */
    private static final double TILT = 1e-8;

    /** A round is enough if its jitter is not this many times finer than the last one's. */
    private static final double COARSE = 100;

    private final double[][] q;
    private final double[] y;
    private final double[] weights;
    private final double tau;
    private final WeightedSelection crossings;

    /** The rows that the vertex fits. */
    private final int[] basis;

    /** For each of those rows, the change of c that raises its fit by 1 and keeps the others'. */
    private double[][] edges;

    /** The derivative of each row's loss by its residual; 0 in the basis. */
    private final double[] pull;

    /** The usual size of y, beside which rounding error is judged. */
    private final double level;

    private double jitter;
    private double[] residuals;

    /** The direction in which the loss of the rows outside the basis falls. */
    private double[] downhill;

    Simplex(double[][] q, double[] y, double[] weights, double tau) {
        this.q = q;
        this.y = y;
        this.weights = weights;
        this.tau = tau;
        this.crossings = new WeightedSelection(y.length);
        this.basis = new int[q.length];
        this.edges = MatrixUtils.createRealIdentityMatrix(q.length).getData();
        this.pull = new double[y.length];
        this.level = typicalSize(y, 0).orElseGet(() -> Vectors.norm(y));
        this.residuals = y;
        this.downhill = new double[q.length];
        Arrays.fill(basis, FREE);
    }

    /**
     * Starts from least squares, and then again from the vertex found, which clears the rounding error of the steps. An extreme
     * value makes the first residuals, and so the jitter, far too large; it takes more rounds.
     */
    double[] solve() {
        double[] c = Vectors.dots(q, y);
        double before = Double.POSITIVE_INFINITY;
        while (true) {
            restart(c);
            c = descend();
            if (!(jitter < before / COARSE)) {
                return c;
            }
            before = jitter;
        }
    }

    /** After {@link #solve}. Where many points share the least loss, tilting it slightly one way and the other finds two of them. */
    boolean isUnique() {
        double[] tilt = new SplittableRandom(2).doubles(q.length, -TILT, TILT).toArray();
        Vectors.addScaled(downhill, 1, tilt);
        double[] one = descend();
        Vectors.addScaled(downhill, -2, tilt);
        double[] other = descend();
        return Vectors.norm(Vectors.minus(one, other))
                <= 1e-11 * Vectors.norm(one) + 100 * jitter * Math.sqrt(y.length);
    }

    private void restart(double[] c) {
        residuals = Vectors.lessCombination(y, q, c);
        jitter = JITTER * typicalSize(residuals, NEGLIGIBLE * level).orElse(level);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < y.length; i++) {
            residuals[i] += jitter * random.nextDouble();
        }
        for (int j = 0; j < basis.length && basis[j] != FREE; j++) {
            Vectors.addCombination(residuals, q, Vectors.scaled(edges[j], -residuals[basis[j]]));
        }
        Arrays.setAll(pull, i -> weights[i] * (residuals[i] < 0 ? tau - 1 : tau));
        Arrays.stream(basis).filter(row -> row != FREE).forEach(row -> pull[row] = 0);
        downhill = Vectors.dots(q, pull);
    }

    /** The median size of some of the values that exceed a floor. */
    private static OptionalDouble typicalSize(double[] values, double floor) {
        int stride = 1 + values.length / 200;
        double[] sizes = IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> Math.abs(values[i]))
                .filter(size -> size > floor)
                .sorted()
                .toArray();
        return sizes.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sizes[sizes.length / 2]);
    }

    private double[] vertex() {
        double[][] rows =
                Arrays.stream(basis).mapToObj(row -> Vectors.across(q, row)).toArray(double[][]::new);
        edges = new LUDecomposition(new BlockRealMatrix(rows), Double.MIN_NORMAL)
                .getSolver()
                .getInverse()
                .transpose()
                .getData();
        return Vectors.combine(edges, Vectors.pick(y, basis), basis.length);
    }

    /** An edge, which way along it, and the slope of the loss for a step of unit length. */
    private record Move(int edge, double sign, double slope) {}

    private double[] descend() {
        int most = 1000 + 200 * q.length;
        for (int step = 0; step < most; step++) {
            Progress.checkCancelled();
            Move move = steepest();
            if (basis[move.edge()] != FREE && move.slope() > -NEGLIGIBLE * 10) {
                return vertex();
            }
            follow(move);
        }
        throw UserError.of("estimate.quantile.not-converged");
    }

    /** Free edges come first, whatever their slope. */
    private Move steepest() {
        Move best = new Move(0, 1, Double.POSITIVE_INFINITY);
        for (int j = 0; j < basis.length; j++) {
            double gain = Vectors.dot(downhill, edges[j]);
            double sign = gain < 0 ? -1 : 1;
            double own = basis[j] == FREE ? 0 : Math.abs(pullOnLeaving(basis[j], sign));
            Move move = new Move(j, sign, (own - Math.abs(gain)) / Vectors.norm(edges[j]));
            if (basis[j] == FREE) {
                return move;
            }
            best = move.slope() < best.slope() ? move : best;
        }
        return best;
    }

    private double pullOnLeaving(int row, double sign) {
        return weights[row] * (sign > 0 ? tau - 1 : tau);
    }

    private void follow(Move move) {
        double[] edge = edges[move.edge()];
        double[] rise = Vectors.combine(q, Vectors.scaled(edge, move.sign() / Vectors.norm(edge)), y.length);
        crossings.clear();
        for (int i = 0; i < y.length; i++) {
            if (pull[i] * rise[i] > 0 && Math.abs(rise[i]) > NEGLIGIBLE) {
                crossings.add(i, Math.max(0, residuals[i] / rise[i]), weights[i] * Math.abs(rise[i]));
            }
        }
        if (crossings.isEmpty()) {
            throw UserError.of("estimate.quantile.not-converged");
        }
        int stop = crossings.select(-move.slope() - NEGLIGIBLE);
        Vectors.addScaled(residuals, -crossings.value(stop), rise);
        for (int passed = 0; passed < stop; passed++) {
            int row = crossings.id(passed);
            setPull(row, pullOnLeaving(row, rise[row]));
        }
        if (basis[move.edge()] != FREE) {
            setPull(basis[move.edge()], pullOnLeaving(basis[move.edge()], move.sign()));
        }
        enter(crossings.id(stop), move.edge());
    }

    private void enter(int row, int edge) {
        setPull(row, 0);
        basis[edge] = row;
        double[] rises = Vectors.dots(edges, Vectors.across(q, row));
        edges[edge] = Vectors.scaled(edges[edge], 1 / rises[edge]);
        for (int j = 0; j < edges.length; j++) {
            if (j != edge) {
                Vectors.addScaled(edges[j], -rises[j], edges[edge]);
            }
        }
    }

    private void setPull(int row, double changed) {
        for (int j = 0; j < q.length; j++) {
            downhill[j] += (changed - pull[row]) * q[j][row];
        }
        pull[row] = changed;
    }
}
