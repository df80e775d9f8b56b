package org.poolbench.expr;

import java.util.List;
import org.poolbench.message.UserError;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.RowGroups;

/** The arguments of one call of a function, each read as the kind of value that the function needs. */
record FunctionCall(Evaluator evaluator, Builtin function, List<Expr> arguments) {
    FunctionCall {
        if (arguments.size() < function.fewestArguments || arguments.size() > function.mostArguments) {
            throw UserError.of(
                            "expr.argument-count",
                            function.word,
                            arguments.size() < function.fewestArguments
                                    ? function.fewestArguments
                                    : function.mostArguments,
                            arguments.size())
                    .at(function.word);
        }
    }

    boolean has(int position) {
        return position < arguments.size();
    }

    Column numbers(int position) {
        return evaluator.numbers(arguments.get(position));
    }

    String[] text(int position) {
        return evaluator.asText(arguments.get(position));
    }

    /** A value that is the same in every row, such as 5 or 100 − 5. */
    double constant(int position, double least, double most) {
        double value = folded(arguments.get(position));
        if (!(value >= least && value <= most)) {
            throw outOfRange("expr.argument-range", position, least, most);
        }
        return value;
    }

    int whole(int position, int least, int most) {
        double value = folded(arguments.get(position));
        if (!(value >= least && value <= most) || value != Math.rint(value)) {
            throw outOfRange("expr.argument-whole", position, least, most);
        }
        return (int) value;
    }

    private UserError outOfRange(String key, int position, double least, double most) {
        return UserError.of(
                        key,
                        function.word,
                        position + 1,
                        Decimals.shortest(least),
                        Decimals.shortest(most),
                        function.example("x"))
                .at(function.word);
    }

    private static double folded(Expr expr) {
        if (expr instanceof Expr.Negate negate) {
            return -folded(negate.operand());
        }
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().apply(folded(binary.left()), folded(binary.right()));
        }
        return expr instanceof Expr.Constant constant ? constant.value() : Double.NaN;
    }

    /** The groups that the arguments after the first make. */
    RowGroups groups() {
        // EViews takes a sample here, and as a key it would silently be no limit.
        if (arguments.stream()
                .skip(1)
                .anyMatch(key ->
                        key instanceof Expr.Quoted quoted && !quoted.text().equalsIgnoreCase("@all"))) {
            throw UserError.of("expr.quoted-key", function.word).at(function.word);
        }
        return arguments.stream()
                .skip(1)
                .map(evaluator::groups)
                .reduce(RowGroups::and)
                .orElseThrow();
    }
}
