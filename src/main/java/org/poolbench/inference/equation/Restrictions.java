package org.poolbench.inference.equation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Parser;
import org.poolbench.message.Attempt;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;

/** Evaluates expressions in an equation's coefficients, with exact derivatives for the delta method. */
final class Restrictions {
    /** A value, and its derivatives by the position of each coefficient that it depends on. */
    record Dual(double value, Map<Integer, Double> slopes) {
        Dual chain(double result, double derivative) {
            return combine(result, derivative, new Dual(0, Map.of()), 0);
        }

        Dual combine(double result, double byThis, Dual other, double byOther) {
            Map<Integer, Double> sum = new HashMap<>();
            slopes.forEach((position, slope) -> sum.merge(position, byThis * slope, Double::sum));
            other.slopes.forEach((position, slope) -> sum.merge(position, byOther * slope, Double::sum));
            return new Dual(result, sum);
        }

        Dual minus(Dual other) {
            return combine(value - other.value, 1, other, -1);
        }
    }

    private final List<Coefficient> coefficients;
    private final Map<String, Integer> byShape = new HashMap<>();

    Restrictions(CoefficientTable table) {
        this.coefficients = table.rows();
        for (int position = 0; position < coefficients.size(); position++) {
            int at = position;
            Attempt.of(() -> Parser.parse(coefficients.get(at).key()))
                    .result()
                    .ifPresent(expr -> byShape.put(shape(expr), at));
        }
    }

    /** Equal for expressions that differ only in letter case, spaces and question marks. */
    private static String shape(Expr expr) {
        return Names.fold(expr.toString());
    }

    Dual evaluate(Expr expr) {
        Integer named = byShape.get(shape(expr));
        if (named != null) {
            return coefficient(named);
        }
        if (expr instanceof Expr.Constant constant) {
            return new Dual(constant.value(), Map.of());
        }
        if (expr instanceof Expr.Negate negate) {
            return new Dual(0, Map.of()).minus(evaluate(negate.operand()));
        }
        if (expr instanceof Expr.Binary binary) {
            return arithmetic(binary.operator(), evaluate(binary.left()), evaluate(binary.right()));
        }
        if (expr instanceof Expr.Call call && call.arguments().size() == 1) {
            return call(call.name(), call.arguments().get(0));
        }
        throw expr instanceof Expr.Name name ? unknown(name.name()) : UserError.of("test.wald.restriction-form");
    }

    private Dual coefficient(int position) {
        return new Dual(coefficients.get(position).estimate(), Map.of(position, 1.0));
    }

    private UserError unknown(String name) {
        return UserError.of(
                        "test.wald.no-such-coefficient",
                        name,
                        Spelling.suggestion(
                                name,
                                coefficients.stream().map(Coefficient::key).toList()))
                .at(name);
    }

    private Dual call(String name, Expr argument) {
        if (name.equalsIgnoreCase("c")) {
            int number = argument.wholeNumber().orElse(0);
            if (number < 1 || number > coefficients.size()) {
                throw UserError.of("test.wald.coefficient-number", coefficients.size())
                        .at(name + "(" + number);
            }
            return coefficient(number - 1);
        }
        UnaryOperator<Dual> function = switch (Names.fold(name).replace("@", "")) {
            case "log" -> x -> x.chain(Math.log(x.value()), 1 / x.value());
            case "exp" -> x -> x.chain(Math.exp(x.value()), Math.exp(x.value()));
            case "sqrt" -> x -> x.chain(Math.sqrt(x.value()), 0.5 / Math.sqrt(x.value()));
            case "abs" -> x -> x.chain(Math.abs(x.value()), Math.signum(x.value()));
            default -> throw unknown(name);
        };
        return function.apply(evaluate(argument));
    }

    private static Dual arithmetic(Operator operator, Dual a, Dual b) {
        double result = operator.apply(a.value(), b.value());
        return switch (operator) {
            case PLUS -> a.combine(result, 1, b, 1);
            case MINUS -> a.minus(b);
            case TIMES -> a.combine(result, b.value(), b, a.value());
            case DIVIDE -> a.combine(result, 1 / b.value(), b, -result / b.value());
            case POWER ->
                a.combine(result, b.value() * Math.pow(a.value(), b.value() - 1), b, result * Math.log(a.value()));
            default -> throw UserError.of("test.wald.restriction-form").at(operator.symbol());
        };
    }
}
