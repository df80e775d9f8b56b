package org.poolbench.expr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Derivatives and inverses of expressions in the normal form of {@link Forms}. Means and the like count as constants. */
public final class Calculus {
    private static final Expr TWO = new Expr.Constant(2);
    private static final Set<Builtin> STEPS = Set.of(Builtin.ROUND, Builtin.FLOOR, Builtin.CEILING, Builtin.INLIST);

    private Calculus() {}

    /** @param rates the derivatives of the parts that move */
    public static Expr derivative(Expr expr, Map<Expr, Expr> rates) {
        Expr known = rates.get(expr);
        if (known != null) {
            return known;
        }
        if (Forms.isLeaf(expr)) {
            return Forms.ZERO;
        }
        List<Expr> inner =
                expr.parts().stream().map(part -> derivative(part, rates)).toList();
        if (inner.stream().allMatch(Forms.ZERO::equals) || expr instanceof Expr.Not) {
            return Forms.ZERO;
        }
        if (expr instanceof Expr.Binary binary) {
            return ofOperator(binary, inner.get(0), inner.get(1));
        }
        return Forms.function(expr)
                .map(function -> ofFunction(function, expr, inner))
                .orElseGet(() -> new Expr.Negate(inner.get(0)));
    }

    private static Expr ofOperator(Expr.Binary binary, Expr da, Expr db) {
        Expr a = binary.left();
        Expr b = binary.right();
        return switch (binary.operator()) {
            case PLUS -> Forms.plus(da, db);
            case MINUS -> Forms.minus(da, db);
            case TIMES -> Forms.plus(Forms.times(da, b), Forms.times(a, db));
            case DIVIDE -> Forms.over(Forms.minus(da, Forms.times(binary, db)), b);
            case POWER ->
                Forms.plus(
                        Forms.times(Forms.times(b, Forms.power(a, Forms.minus(b, Forms.ONE))), da),
                        Forms.times(Forms.times(binary, Forms.call(Builtin.LOG, a)), db));
            default -> Forms.ZERO;
        };
    }

    private static Expr ofFunction(Builtin function, Expr call, List<Expr> inner) {
        Expr x = call.parts().get(0);
        Expr dx = inner.get(0);
        return switch (function) {
            case LOG -> Forms.over(dx, x);
            case EXP -> Forms.times(call, dx);
            case SQRT -> Forms.over(dx, Forms.times(TWO, call));
            case ASINH -> Forms.over(dx, Forms.call(Builtin.SQRT, Forms.plus(Forms.ONE, Forms.times(x, x))));
            case ABS ->
                Forms.times(
                        Forms.minus(
                                new Expr.Binary(Operator.GREATER, x, Forms.ZERO),
                                new Expr.Binary(Operator.LESS, x, Forms.ZERO)),
                        dx);
            case RECODE ->
                inner.get(1).equals(inner.get(2))
                        ? inner.get(1)
                        : Forms.call(Builtin.RECODE, x, inner.get(1), inner.get(2));
            case NAN -> Forms.call(Builtin.RECODE, Forms.call(Builtin.ISNA, x), inner.get(1), dx);
            case WINSOR, TRIM -> Forms.times(new Expr.Binary(Operator.EQUAL, call, x), dx);
            default -> Forms.ZERO;
        };
    }

    /** Whether the expression jumps as a part of it moves, which no derivative shows. */
    public static boolean jumpsWith(Expr expr, Expr part) {
        if (expr.equals(part) || Forms.isLeaf(expr)) {
            return false;
        }
        boolean isStep = expr instanceof Expr.Binary binary
                ? binary.operator().precedence() < Operator.PLUS.precedence()
                : Forms.function(expr).filter(STEPS::contains).isPresent();
        return isStep ? Forms.has(expr, part) : expr.parts().stream().anyMatch(inner -> jumpsWith(inner, part));
    }

    /** What a leaf must be for the expression to have a value; empty unless it occurs once, in functions that can be undone. */
    public static Optional<Expr> solved(Expr expr, Expr leaf, Expr value) {
        if (expr.equals(leaf)) {
            return Optional.of(value);
        }
        List<Expr> holders =
                expr.parts().stream().filter(part -> Forms.has(part, leaf)).toList();
        if (holders.size() != 1 || Forms.isLeaf(expr)) {
            return Optional.empty();
        }
        return undone(expr, Forms.has(expr.parts().get(0), leaf), value)
                .flatMap(inner -> solved(holders.get(0), leaf, inner));
    }

    private static Optional<Expr> undone(Expr expr, boolean first, Expr value) {
        if (expr instanceof Expr.Binary binary) {
            Expr other = first ? binary.right() : binary.left();
            return switch (binary.operator()) {
                case PLUS -> Optional.of(Forms.minus(value, other));
                case MINUS -> Optional.of(first ? Forms.plus(value, other) : Forms.minus(other, value));
                case TIMES -> Optional.of(Forms.over(value, other));
                case DIVIDE -> Optional.of(first ? Forms.times(value, other) : Forms.over(other, value));
                default -> Optional.empty();
            };
        }
        if (expr instanceof Expr.Negate) {
            return Optional.of(new Expr.Negate(value));
        }
        return Forms.function(expr).flatMap(function -> switch (function) {
            case LOG -> Optional.of(Forms.call(Builtin.EXP, value));
            case EXP -> Optional.of(Forms.call(Builtin.LOG, value));
            case SQRT -> Optional.of(Forms.times(value, value));
            case ASINH ->
                Optional.of(Forms.over(
                        Forms.minus(Forms.call(Builtin.EXP, value), Forms.call(Builtin.EXP, new Expr.Negate(value))),
                        TWO));
            default -> Optional.<Expr>empty();
        });
    }

    /** The derivative of a leaf by an expression of that leaf alone; empty for any other expression. */
    public static Optional<Expr> rateOfLeaf(Expr leaf, Expr expr) {
        return Optional.of(derivative(expr, Map.of(leaf, Forms.ONE)))
                .filter(rate -> !rate.equals(Forms.ZERO) && Forms.leaves(expr).allMatch(leaf::equals))
                .map(rate -> Forms.over(Forms.ONE, rate));
    }
}
