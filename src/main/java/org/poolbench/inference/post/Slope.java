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
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.TermColumns;
import org.poolbench.expr.Calculus;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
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

    /** A column of the design, as an expression in normal form. */
    private record Part(String key, Expr form, Optional<Dimension> by) {}

    private final Estimate estimate;
    private final Panel panel;
    private final Observations rows;
    private final double[] shares;
    private final Positions positions;
    private final Term typed;
    private final Expr variable;
    private final Map<Expr, Expr> formulas;
    private final List<Part> parts;
    private final Optional<DoubleUnaryOperator> curve;

    Slope(Subject subject, Term typed) {
        this.estimate = subject.estimate();
        this.panel = Refits.dataOf(subject);
        Observations used = Refits.usedRows(panel, estimate);
        this.positions = new Positions(estimate.coefficients());
        this.typed = typed;
        this.variable = Forms.normal(typed.expr(), panel);
        this.curve = Scale.of(estimate).isCurved() ? Scale.meanOf(estimate) : Optional.empty();
        TermColumns columns = new TermColumns(panel);
        // A name that is no series is refused here, with a suggestion.
        columns.single(typed, used);
        List<Part> asTyped = PlacedTerm.in(estimate.spec().fittedTerms()).stream()
                .flatMap(placed -> partsOf(placed, used))
                .toList();
        Map<Expr, Expr> moving = new Definitions(
                        panel, used.rows(), asTyped.stream().map(Part::form).toList())
                .movingWith(variable);
        this.formulas = moving;
        this.parts = asTyped.stream()
                .map(part -> new Part(part.key(), Definitions.substituted(part.form(), moving), part.by()))
                .toList();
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
                    && !Calculus.derivative(part.form(), sustained()).equals(Forms.ZERO)) {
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

    private Stream<Part> partsOf(PlacedTerm placed, Observations used) {
        Term term = placed.term();
        if (!Dummies.isExpand(term)) {
            return Stream.of(new Part(
                    term.key(),
                    term.isConstant() ? Forms.ONE : Forms.normal(placed.inLevels(estimate.spec()), panel),
                    placed.by()));
        }
        Dummies dummies = Dummies.of(term, new Evaluator(panel));
        Expr source = Forms.normal(dummies.source().expr(), panel);
        return dummies.levels(used.rows()).stream()
                .map(level -> new Part(
                        dummies.source().key() + "=" + level,
                        new Expr.Binary(Operator.EQUAL, source, new Expr.Quoted(level)),
                        placed.by()));
    }

    Panel panel() {
        return panel;
    }

    Observations rows() {
        return rows;
    }

    Expr variable() {
        return variable;
    }

    /** The series among the regressors that were made from the variable. */
    Map<Expr, Expr> formulas() {
        return formulas;
    }

    boolean isCurved() {
        return curve.isPresent();
    }

    double[] values(Expr expr) {
        return rows.pick(new Evaluator(panel).numbers(expr).values());
    }

    /** The variable moves in one period. */
    Map<Expr, Expr> now() {
        return rates(IntStream.of(0));
    }

    /** It moves in every period, and so do its lags and leads. */
    Map<Expr, Expr> sustained() {
        int own = Forms.leaves(variable).mapToInt(Forms::lagOf).min().orElse(0);
        return rates(parts.stream()
                .flatMap(part -> Forms.leaves(part.form()))
                .mapToInt(leaf -> Forms.lagOf(leaf) - own)
                .distinct());
    }

    /** In the same period or, if only its lags are regressors, in all. */
    Map<Expr, Expr> usual() {
        return moves(now()) ? now() : sustained();
    }

    /** The series under a variable such as log(x) moves with it, by the chain rule. */
    private Map<Expr, Expr> rates(IntStream lags) {
        Map<Expr, Expr> rates = new HashMap<>();
        lags.mapToObj(lag -> Forms.lagged(variable, lag)).forEach(moved -> {
            Forms.leaves(moved)
                    .forEach(leaf -> Calculus.rateOfLeaf(leaf, moved).ifPresent(rate -> rates.put(leaf, rate)));
            rates.put(moved, Forms.ONE);
        });
        return rates;
    }

    private Stream<Expr> derivatives(Map<Expr, Expr> rates) {
        return parts.stream().map(part -> Calculus.derivative(part.form(), rates));
    }

    boolean moves(Map<Expr, Expr> rates) {
        return !derivatives(rates).allMatch(Forms.ZERO::equals);
    }

    boolean hasLags() {
        return !derivatives(now()).toList().equals(derivatives(sustained()).toList());
    }

    boolean dependsOn(Expr moderator) {
        return (isCurved() ? parts.stream().map(Part::form) : derivatives(usual()))
                .anyMatch(expr -> Forms.has(expr, moderator));
    }

    /** The terms that jump as the variable moves. */
    List<String> steps() {
        return parts.stream()
                .filter(part -> Calculus.jumpsWith(part.form(), variable))
                .map(Part::key)
                .toList();
    }

    /** Whether a mean of the variable, or the like, is held fixed. */
    boolean isSummarised() {
        List<Expr> own = Definitions.seriesIn(variable);
        return parts.stream()
                .flatMap(part -> Definitions.seriesIn(part.form()).stream())
                .anyMatch(leaf -> !own.contains(leaf) && Forms.all(leaf).anyMatch(own::contains));
    }

    /** One less the coefficients of the lags of y; empty unless there are some, and y enters in no other way. */
    Optional<Gradient> adjustment() {
        Expr y = Forms.normal(estimate.spec().terms().dependent().expr(), panel);
        double[] gradient = new double[estimate.coefficients().rows().size()];
        for (Part part : lagsOfDependent()) {
            int lag = Forms.leaves(part.form()).mapToInt(Forms::lagOf).min().orElseThrow()
                    - Forms.leaves(y).mapToInt(Forms::lagOf).min().orElseThrow();
            Optional<Integer> position = positions.of(part.key());
            if (lag < 1 || position.isEmpty() || !Forms.lagged(y, lag).equals(part.form())) {
                return Optional.empty();
            }
            gradient[position.get()] = -1;
        }
        return Optional.of(new Gradient(
                        1 + Vectors.dot(gradient, estimate.coefficients().estimates()), gradient))
                .filter(found -> !found.isZero());
    }

    boolean isDynamic() {
        return !lagsOfDependent().isEmpty();
    }

    private List<Part> lagsOfDependent() {
        List<Expr> y = Definitions.seriesIn(
                        Forms.normal(estimate.spec().terms().dependent().expr(), panel))
                .stream()
                .limit(1)
                .toList();
        return Definitions.seriesIn(variable).containsAll(y)
                ? List.of()
                : parts.stream()
                        .filter(part -> Forms.leaves(part.form())
                                .anyMatch(leaf -> Forms.lagOf(leaf) > 0 && y.contains(Forms.unlagged(leaf))))
                        .toList();
    }

    Gradient average(Map<Expr, Expr> rates) {
        return average(rates, UnaryOperator.identity(), curve);
    }

    /** With a moderator at one value in every row. */
    Gradient at(Expr moderator, double value) {
        return average(usual(), setting(moderator, value), curve);
    }

    /** The derivative of x′b alone, with the variable itself at one value. */
    Gradient ofIndexAt(double value) {
        return average(now(), setting(variable, value), Optional.empty());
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
