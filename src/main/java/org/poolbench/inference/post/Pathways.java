package org.poolbench.inference.post;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Observations;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Calculus;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Term;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

/** How a variable enters an equation: which columns move with it, at which lags, and how fast. */
final class Pathways {
    /** A column of the design, as an expression in normal form. */
    record Part(String key, Expr form, Optional<Dimension> by) {}

    private final Estimate estimate;
    private final Panel panel;
    private final Expr variable;
    private final List<Expr> held;
    private final Map<Expr, Expr> formulas;
    private final List<Part> parts;

    Pathways(Estimate estimate, Panel panel, Term typed) {
        this(estimate, panel, typed, List.of());
    }

    /** @param held what stays as it is though it is made from the variable, such as a ratio, in normal form */
    Pathways(Estimate estimate, Panel panel, Term typed, List<Expr> held) {
        this.held = held;
        this.estimate = estimate;
        this.panel = panel;
        this.variable = Forms.normal(typed.expr(), panel);
        Observations used = Estimators.usedRows(panel, estimate);
        // A name that is no series is refused here, with a suggestion.
        new TermColumns(panel).single(typed, used);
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
    }

    List<Part> parts() {
        return parts;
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

    Expr variable() {
        return variable;
    }

    /** The series among the regressors that were made from the variable. */
    Map<Expr, Expr> formulas() {
        return formulas;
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
        lags.forEach(lag -> {
            Expr moved = Forms.lagged(variable, lag);
            held.forEach(fixed -> rates.putIfAbsent(Forms.lagged(fixed, lag), Forms.ZERO));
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

    /** The keys of the columns that move with the variable, at any lag. */
    List<String> keys() {
        Map<Expr, Expr> now = now();
        Map<Expr, Expr> sustained = sustained();
        return parts.stream()
                .filter(part -> Stream.of(now, sustained)
                        .anyMatch(rates ->
                                !Calculus.derivative(part.form(), rates).equals(Forms.ZERO)))
                .map(Part::key)
                .distinct()
                .toList();
    }

    /** Whether the slope of x′b itself changes with something, as it does in a product or a square. */
    boolean indexDependsOn(Expr moderator) {
        return derivatives(usual()).anyMatch(expr -> Forms.has(expr, moderator));
    }

    /** Whether the slope of x′b differs from row to row. */
    boolean slopeVaries() {
        Map<Expr, Expr> rates = usual();
        return parts.stream().anyMatch(part -> {
            Expr derivative = Calculus.derivative(part.form(), rates);
            return !derivative.equals(Forms.ZERO)
                    && (part.by().isPresent()
                            || Forms.leaves(derivative).findAny().isPresent());
        });
    }

    boolean hasLags() {
        return !derivatives(now()).toList().equals(derivatives(sustained()).toList());
    }

    boolean dependsOn(Expr moderator) {
        return (Scale.of(estimate).isCurved() ? parts.stream().map(Part::form) : derivatives(usual()))
                .anyMatch(expr -> Forms.has(expr, moderator));
    }

    boolean effectJumpsWith(Expr moderator) {
        return derivatives(usual()).anyMatch(derivative -> Calculus.jumpsWith(derivative, moderator));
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
            Optional<Integer> position = new Positions(estimate.coefficients()).of(part.key());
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
}
