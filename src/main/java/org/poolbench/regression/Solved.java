package org.poolbench.regression;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.numeric.LeastSquares;

/** Least squares, in one stage or two, on the projected columns of a design. */
record Solved(List<Projected> xs, Projected y, Optional<Instrumented> firstStage, LeastSquares solution) {
    /** Roughly projected columns serve if each has this much that is its own. */
    private static final double CLEAR = 1e-3;

    /** @param plain whether there is no GLS, so that a rough projection may do */
    static Solved of(Design design, Parameters parameters, Whitening whitening, boolean plain) {
        return parameters
                .sets()
                .filter(sets -> sets.iterates() && plain && design.instruments().isEmpty())
                .map(sets -> by(sets::solveRoughly, design, parameters, whitening))
                .filter(rough -> rough.solution().isClearOfCollinearity(CLEAR))
                .orElseGet(() -> by(parameters.absorbed()::solve, design, parameters, whitening));
    }

    /** @param onAbsorbed gives a column's coefficients on the absorbed ones */
    private static Solved by(
            UnaryOperator<double[]> onAbsorbed, Design design, Parameters parameters, Whitening whitening) {
        Absorbed absorbed = parameters.absorbed();
        List<Projected> all =
                Stream.concat(parameters.dense().stream(), Stream.of(design.y())).toList().parallelStream()
                        .map(x -> Projected.of(x, onAbsorbed.apply(x), absorbed, whitening))
                        .toList();
        List<Projected> xs = all.subList(0, all.size() - 1);
        Projected y = all.get(xs.size());
        double[][] columns = Projected.rests(xs);
        double[] sizes = Projected.sizes(xs);
        Optional<Instrumented> stage = Optional.of(design.instruments().stream()
                        .map(instrument -> Projected.exactly(instrument.values(), absorbed, whitening))
                        .toList())
                .filter(zs -> !zs.isEmpty())
                .map(zs -> Instrumented.of(columns, List.of(Projected.rests(zs)), Projected.sizes(zs)));
        return new Solved(
                xs,
                y,
                stage,
                stage.map(first -> first.solve(columns, y.rest(), sizes))
                        .orElseGet(() -> LeastSquares.fit(columns, y.rest(), sizes)));
    }
}
