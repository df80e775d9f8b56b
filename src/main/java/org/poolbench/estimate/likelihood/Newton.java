package org.poolbench.estimate.likelihood;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Vectors;

/**
 * Maximises a likelihood by Newton's method, and tells separation from other failures to converge. The step is I⁻¹s,
 * for the information I and the score s, and is halved while the likelihood falls.
 */
final class Newton {
    private static final int MOST_ITERATIONS = 80;
    private static final int UNITS_IN_A_BATCH = 64;
    private static final double CONVERGED = 1e-8;
    /** Steps this small are taken on trust, since quadrature and rounding blur the likelihood more than they move it. */
    private static final double TRUSTED = 1e-2;

    /** @param scores those of each group, for any groups that the likelihood is a sum over */
    record Maximum(double[] parameters, double value, double[][] covariance, Function<Grouping, double[][]> scores) {}

    private final Design design;
    private final Likelihood likelihood;
    private final Progress progress;
    private final double[][] columns;

    Newton(Design design, Likelihood likelihood, Progress progress) {
        this.design = design;
        this.likelihood = likelihood;
        this.progress = progress;
        this.columns = design.common().stream().map(Regressor::values).toArray(double[][]::new);
    }

    Maximum maximise(double[] start) {
        double[] parameters = start;
        double[] step = new double[start.length];
        Likelihood.Part current = total(parameters);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Optional<Cholesky> curvature = Cholesky.of(current.information());
            Optional<Cholesky> usable = curvature.isPresent() ? curvature : damped(current.information());
            if (usable.isEmpty()) {
                break;
            }
            step = usable.get().solve(current.score());
            double size = size(step);
            if (size < CONVERGED && curvature.isPresent()) {
                double[] found = parameters;
                return new Maximum(
                        found,
                        current.value(),
                        curvature.get().inverse(),
                        groups -> IntStream.range(0, groups.count())
                                .mapToObj(group ->
                                        part(groups.members(group), found).score())
                                .toArray(double[][]::new));
            }
            progress.reached(Math.max(0, Math.min(0.99, Math.log(size) / Math.log(CONVERGED))));
            Likelihood.Part next = total(moved(parameters, step, 1));
            double share = 1;
            while (!(next.value() >= current.value()) && share * size > TRUSTED) {
                share /= 2;
                next = total(moved(parameters, step, share));
            }
            parameters = moved(parameters, step, share);
            current = next;
        }
        throw failure(parameters, start, current.value());
    }

    /** Away from the maximum the likelihood need not be concave; a heavier diagonal still gives a way up. */
    private static Optional<Cholesky> damped(double[][] information) {
        return DoubleStream.iterate(1e-3, weight -> 10 * weight)
                .limit(7)
                .boxed()
                .flatMap(weight -> {
                    RealMatrix heavier = new BlockRealMatrix(information);
                    IntStream.range(0, information.length)
                            .forEach(j -> heavier.addToEntry(j, j, weight * Math.abs(information[j][j])));
                    return Cholesky.of(heavier.getData()).stream();
                })
                .findFirst();
    }

    /** The most that a step moves any observation's index, which does not depend on units of measurement. */
    private double size(double[] step) {
        DoubleStream moves =
                Arrays.stream(Vectors.combine(columns, Arrays.copyOf(step, columns.length), design.count()));
        return DoubleStream.concat(moves, Arrays.stream(step).skip(columns.length))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private static double[] moved(double[] parameters, double[] step, double share) {
        return Vectors.minus(parameters, Vectors.scaled(step, -share));
    }

    /** Under separation the index runs far out, where some outcomes are certain, while the likelihood stays finite. */
    private UserError failure(double[] parameters, double[] start, double value) {
        double[] travel = Vectors.minus(parameters, start);
        List<String> culprits = IntStream.range(0, columns.length)
                .filter(j -> design.common().get(j).isListed()
                        && !design.common().get(j).isConstant())
                .filter(j -> {
                    DoubleSummaryStatistics range = Arrays.stream(columns[j]).summaryStatistics();
                    return Math.abs(travel[j]) * (range.getMax() - range.getMin()) > Math.max(6, 0.3 * size(travel));
                })
                .mapToObj(j -> design.common().get(j).key())
                .toList();
        return !culprits.isEmpty() && Double.isFinite(value)
                ? UserError.of("estimate.binary.separation", Text.some(culprits))
                : UserError.of("estimate.likelihood.not-converged", MOST_ITERATIONS);
    }

    /** Batches of a fixed size are added in order, so the sum does not depend on the number of threads. */
    private Likelihood.Part total(double[] parameters) {
        Progress.checkCancelled();
        Grouping byUnit = design.observations().units();
        int units = byUnit.count();
        return IntStream.range(0, (units + UNITS_IN_A_BATCH - 1) / UNITS_IN_A_BATCH)
                .parallel()
                .mapToObj(batch -> IntStream.range(
                                batch * UNITS_IN_A_BATCH, Math.min(units, (batch + 1) * UNITS_IN_A_BATCH))
                        .mapToObj(unit -> part(byUnit.members(unit), parameters))
                        .reduce(Likelihood.Part::plus)
                        .orElseThrow())
                .toList()
                .stream()
                .reduce(Likelihood.Part::plus)
                .orElseThrow();
    }

    private Likelihood.Part part(int[] members, double[] parameters) {
        double[][] x = new double[members.length][];
        Arrays.setAll(x, t -> Vectors.across(columns, members[t]));
        double[] weights = design.structure()
                .weights()
                .map(all -> Vectors.pick(all, members))
                .orElseGet(() -> Vectors.filled(members.length, 1));
        return likelihood.of(new Likelihood.Rows(x, Vectors.pick(design.y(), members), weights), parameters);
    }
}
