package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Calculus;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Pathways.Part;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

/**
 * The derivative of an equation's fit by one variable, averaged over the rows used: the mean of F′(x′b)·Σbⱼ∂xⱼ.
 *
 * <p>Wooldridge (2010), <i>Econometric Analysis of Cross Section and Panel Data</i>, sections 2.2 and 15.6.
 */
final class Slope {
    /** For the derivatives of F. It balances rounding against the neglected curvature. */
    private static final double STEP = 1e-4;

    private final Estimate estimate;
    private final Panel panel;
    private final Observations rows;
    private final double[] shares;
    private final Positions positions;
    private final Term typed;
    private final Pathways pathways;
    private final List<Part> parts;
    private final Optional<DoubleUnaryOperator> curve;

    Slope(Subject subject, Term typed) {
        this(subject, typed, List.of(), Scale.of(subject.estimate()).isCurved());
    }

    /** @param curved whether it is the slope of F(x′b), and not that of x′b */
    Slope(Subject subject, Term typed, List<Expr> held, boolean curved) {
        this.estimate = subject.estimate();
        this.panel = Refits.dataOf(subject);
        Observations used = Estimators.usedRows(panel, estimate);
        this.positions = new Positions(estimate.coefficients());
        this.typed = typed;
        this.pathways = new Pathways(estimate, panel, typed, held);
        this.parts = pathways.parts();
        this.curve = curved ? Scale.meanOf(estimate) : Optional.empty();
        TermColumns columns = new TermColumns(panel);
        Observations averaged = withOwnCoefficients(used);
        this.rows = averaged;
        double[] weights = estimate.spec()
                .roles()
                .weight()
                .map(weight -> columns.single(weight, averaged).values())
                .orElseGet(() -> Vectors.filled(averaged.count(), 1));
        this.shares = Vectors.scaled(weights, 1 / Vectors.sum(weights));
    }

    /** Without the units or periods whose specific coefficient of the variable was dropped, unless that is all of them. */
    private Observations withOwnCoefficients(Observations used) {
        IntStream kept = IntStream.range(0, used.count());
        for (Part part : parts) {
            if (part.by().isPresent()
                    && !Calculus.derivative(part.form(), pathways.sustained()).equals(Forms.ZERO)) {
                Grouping levels = used.by(part.by().get());
                double[] own = positions.estimates(levels.names().stream()
                        .map(level -> Positions.specific(part.key(), level))
                        .toList());
                kept = kept.filter(i -> !Double.isNaN(own[levels.levelOf(i)]));
            }
        }
        int[] left = kept.map(i -> used.rows()[i]).toArray();
        return left.length == 0 || left.length == used.count() ? used : Observations.of(used.index(), left);
    }

    Pathways pathways() {
        return pathways;
    }

    Panel panel() {
        return panel;
    }

    Observations rows() {
        return rows;
    }

    boolean isCurved() {
        return curve.isPresent();
    }

    double[] values(Expr expr) {
        return rows.pick(new Evaluator(panel).numbers(expr).values());
    }

    Gradient average(Map<Expr, Expr> rates) {
        return average(rates, UnaryOperator.identity(), curve);
    }

    /** With a moderator at one value in every row. */
    Gradient at(Expr moderator, double value) {
        return average(pathways.usual(), setting(moderator, value), curve);
    }

    /** The derivative of x′b alone, with the variable itself at one value. */
    Gradient ofIndexAt(double value) {
        return average(pathways.now(), setting(pathways.variable(), value), Optional.empty());
    }

    /** The series under a moderator such as log(z) follows it. */
    private static UnaryOperator<Expr> setting(Expr moderator, double value) {
        Map<Expr, Expr> set = new HashMap<>();
        List<Expr> leaves = Forms.leaves(moderator)
                .filter(leaf -> Forms.unlagged(leaf) instanceof Expr.Name)
                .distinct()
                .toList();
        if (leaves.size() == 1) {
            Calculus.solved(moderator, leaves.get(0), new Expr.Constant(value))
                    .ifPresent(solution -> set.put(leaves.get(0), solution));
        }
        set.put(moderator, new Expr.Constant(value));
        return expr -> Forms.replaced(expr, part -> Optional.ofNullable(set.get(part)));
    }

    private Gradient average(Map<Expr, Expr> rates, UnaryOperator<Expr> setting, Optional<DoubleUnaryOperator> mean) {
        double[] b = estimate.coefficients().estimates();
        double[] gradient = new double[b.length];
        double[] index =
                mean.map(any -> combined(part -> setting.apply(part.form()))).orElse(shares);
        double[] weights = mean.map(f ->
                        weighted(index, at -> (f.applyAsDouble(at + STEP) - f.applyAsDouble(at - STEP)) / (2 * STEP)))
                .orElse(shares);
        for (Part part : parts) {
            Expr derivative = Calculus.derivative(part.form(), rates);
            if (!derivative.equals(Forms.ZERO)) {
                add(gradient, part, Vectors.times(weights, values(setting.apply(derivative))), true);
            }
        }
        double value = Vectors.dot(gradient, b);
        mean.ifPresent(f -> {
            double[] bends = Vectors.times(
                    combined(part -> setting.apply(Calculus.derivative(part.form(), rates))),
                    weighted(
                            index,
                            at -> (f.applyAsDouble(at + STEP) - 2 * f.applyAsDouble(at) + f.applyAsDouble(at - STEP))
                                    / (STEP * STEP)));
            parts.forEach(part -> add(gradient, part, Vectors.times(bends, values(setting.apply(part.form()))), false));
        });
        return new Gradient(value, gradient);
    }

    private double[] weighted(double[] index, DoubleUnaryOperator function) {
        return Vectors.times(shares, Arrays.stream(index).map(function).toArray());
    }

    /** The coefficients times a column for each part. Nonlinear methods have only common ones. */
    private double[] combined(Function<Part, Expr> column) {
        double[] sum = new double[rows.count()];
        parts.forEach(part ->
                positions.estimate(part.key()).ifPresent(b -> Vectors.addScaled(sum, b, values(column.apply(part)))));
        return sum;
    }

    /** @param needed whether the effect is unknown if the part was dropped */
    private void add(double[] gradient, Part part, double[] byRow, boolean needed) {
        double[] sums = part.by()
                .map(dimension -> rows.by(dimension).sums(byRow))
                .orElseGet(() -> new double[] {Vectors.sum(byRow)});
        for (int level = 0; level < sums.length; level++) {
            String key = part.by().isPresent()
                    ? Positions.specific(part.key(), rows.by(part.by().get()).name(level))
                    : part.key();
            Optional<Integer> position = positions.of(key);
            if (position.isPresent()) {
                gradient[position.get()] += sums[level];
            } else if (needed && sums[level] != 0) {
                throw UserError.of("post.margins.dropped", typed.key(), key);
            }
        }
    }
}
