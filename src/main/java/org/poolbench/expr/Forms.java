package org.poolbench.expr;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;

/**
 * Rewrites expressions. In the normal form names are folded, differences are written out, and a lag stands directly around a
 * series, so that two spellings of one quantity are equal.
 */
public final class Forms {
    public static final Expr ZERO = new Expr.Constant(0);
    public static final Expr ONE = new Expr.Constant(1);
    private static final int LONGEST_AVERAGE = 60;

    private Forms() {}

    public static Expr normal(Expr expr, Panel panel) {
        if (expr instanceof Expr.Name name) {
            return new Expr.Name(Names.fold(name.name()));
        }
        OptionalInt whole = expr.wholeNumber();
        if (whole.isPresent()) {
            return new Expr.Constant(whole.getAsInt());
        }
        Expr inner = mapParts(expr, part -> normal(part, panel));
        if (!(inner instanceof Expr.Call call)) {
            return inner;
        }
        OptionalInt steps = call.arguments().get(call.arguments().size() - 1).wholeNumber();
        if (call.arguments().size() == 1 && steps.isPresent() && new Evaluator(panel).isSeries(call.name())) {
            return lagged(new Expr.Name(Names.fold(call.name())), -steps.getAsInt());
        }
        return Builtin.find(call.name())
                .map(function -> writtenOut(function, call.arguments()))
                .orElse(inner);
    }

    private static Expr writtenOut(Builtin function, List<Expr> arguments) {
        Expr x = arguments.get(0);
        int count = arguments.size() > 1 ? arguments.get(1).wholeNumber().orElse(0) : 1;
        Expr asItIs = new Expr.Call(function.word, arguments);
        return switch (function) {
            case LN -> call(Builtin.LOG, x);
            case LAG -> lagged(x, count);
            case D ->
                count < 1 || count > 4
                        ? asItIs
                        : Stream.iterate(x, Forms::differenced)
                                .skip(count)
                                .findFirst()
                                .orElseThrow();
            case DLOG -> differenced(call(Builtin.LOG, x));
            case PCH -> over(differenced(x), lagged(x, 1));
            case PC -> times(new Expr.Constant(100), over(differenced(x), lagged(x, 1)));
            case STDIZE -> over(minus(x, call(Builtin.MEANSBY, x, ONE)), call(Builtin.STDEV, x));
            case MOVAV ->
                count < 1 || count > LONGEST_AVERAGE
                        ? asItIs
                        : over(
                                IntStream.range(0, count)
                                        .mapToObj(lag -> lagged(x, lag))
                                        .reduce(ZERO, Forms::plus),
                                new Expr.Constant(count));
            default -> asItIs;
        };
    }

    private static Expr differenced(Expr x) {
        return minus(x, lagged(x, 1));
    }

    /** A normal expression so many periods earlier. */
    public static Expr lagged(Expr expr, int periods) {
        if (!isLeaf(expr)) {
            return mapParts(expr, part -> lagged(part, periods));
        }
        int lag = lagOf(expr) + periods;
        return lag == 0 ? unlagged(expr) : call(Builtin.LAG, unlagged(expr), new Expr.Constant(lag));
    }

    public static int lagOf(Expr leaf) {
        return is(leaf, Builtin.LAG) ? leaf.parts().get(1).wholeNumber().orElseThrow() : 0;
    }

    public static Expr unlagged(Expr leaf) {
        return is(leaf, Builtin.LAG) ? leaf.parts().get(0) : leaf;
    }

    /** A series, a lag, or a function that reads other rows, such as a mean. Whatever else is built from these row by row. */
    public static boolean isLeaf(Expr expr) {
        return expr instanceof Expr.Name
                || (expr instanceof Expr.Call
                        && function(expr)
                                .filter(function -> function.reach() == Builtin.Reach.ROW
                                        || function == Builtin.WINSOR
                                        || function == Builtin.TRIM)
                                .isEmpty());
    }

    public static Stream<Expr> leaves(Expr expr) {
        return isLeaf(expr) ? Stream.of(expr) : expr.parts().stream().flatMap(Forms::leaves);
    }

    /** The expression and everything inside it. */
    public static Stream<Expr> all(Expr expr) {
        return Stream.concat(Stream.of(expr), expr.parts().stream().flatMap(Forms::all));
    }

    /** Whether a part stands in the expression other than inside a leaf. */
    public static boolean has(Expr expr, Expr part) {
        return expr.equals(part) || (!isLeaf(expr) && expr.parts().stream().anyMatch(inner -> has(inner, part)));
    }

    /** Replaces the outermost parts for which there is a replacement. What is inside a leaf is left alone. */
    public static Expr replaced(Expr expr, Function<Expr, Optional<Expr>> replacement) {
        return replacement
                .apply(expr)
                .orElseGet(() -> isLeaf(expr) ? expr : mapParts(expr, part -> replaced(part, replacement)));
    }

    public static Expr replaced(Expr expr, Expr part, Expr by) {
        return replaced(expr, found -> Optional.of(by).filter(any -> found.equals(part)));
    }

    private static Expr mapParts(Expr expr, UnaryOperator<Expr> change) {
        List<Expr> parts = expr.parts().stream().map(change).toList();
        if (expr instanceof Expr.Call call) {
            return new Expr.Call(call.name(), parts);
        }
        if (expr instanceof Expr.Binary binary) {
            return new Expr.Binary(binary.operator(), parts.get(0), parts.get(1));
        }
        return expr instanceof Expr.Negate
                ? new Expr.Negate(parts.get(0))
                : expr instanceof Expr.Not ? new Expr.Not(parts.get(0)) : expr;
    }

    public static Optional<Builtin> function(Expr expr) {
        return expr instanceof Expr.Call call ? Builtin.find(call.name()) : Optional.empty();
    }

    private static boolean is(Expr expr, Builtin function) {
        return expr instanceof Expr.Call call && call.name().equals(function.word);
    }

    public static Expr call(Builtin function, Expr... arguments) {
        return new Expr.Call(function.word, List.of(arguments));
    }

    public static Expr plus(Expr a, Expr b) {
        return a.equals(ZERO) ? b : b.equals(ZERO) ? a : new Expr.Binary(Operator.PLUS, a, b);
    }

    public static Expr minus(Expr a, Expr b) {
        return b.equals(ZERO) ? a : new Expr.Binary(Operator.MINUS, a, b);
    }

    public static Expr times(Expr a, Expr b) {
        return a.equals(ZERO) || b.equals(ZERO)
                ? ZERO
                : a.equals(ONE) ? b : b.equals(ONE) ? a : new Expr.Binary(Operator.TIMES, a, b);
    }

    static Expr over(Expr a, Expr b) {
        return a.equals(ZERO) ? ZERO : new Expr.Binary(Operator.DIVIDE, a, b);
    }

    static Expr power(Expr a, Expr b) {
        return new Expr.Binary(Operator.POWER, a, b);
    }

    /** The expression as it could be typed, in one word. */
    public static String text(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return Double.isNaN(constant.value()) ? "na" : Decimals.shortest(constant.value());
        }
        if (expr instanceof Expr.Quoted quoted) {
            return Syntax.quote(quoted.text());
        }
        if (expr instanceof Expr.Name name) {
            return name.name();
        }
        if (expr instanceof Expr.Call call) {
            return call.arguments().stream().map(Forms::text).collect(Collectors.joining(",", call.name() + "(", ")"));
        }
        if (expr instanceof Expr.Binary binary) {
            String symbol = binary.operator().symbol();
            return Character.isLetter(symbol.charAt(0))
                    ? "(" + operand(binary.left()) + " " + symbol + " " + operand(binary.right()) + ")"
                    : operand(binary.left()) + symbol + operand(binary.right());
        }
        return expr instanceof Expr.Not
                ? "(not " + operand(expr.parts().get(0)) + ")"
                : "-" + operand(expr.parts().get(0));
    }

    private static String operand(Expr expr) {
        return expr instanceof Expr.Binary || expr instanceof Expr.Negate ? "(" + text(expr) + ")" : text(expr);
    }
}
