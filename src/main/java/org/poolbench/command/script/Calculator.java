package org.poolbench.command.script;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Operator;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Variable.Matrix;
import org.poolbench.workfile.Variable.Scalar;
import org.poolbench.workfile.Variable.Words;
import org.poolbench.workfile.Workspace;

/** Evaluates an expression to a number, a text or a matrix. */
public final class Calculator {
    private final Workspace workspace;
    private final List<Equation> equationsRead = new ArrayList<>();

    public Calculator(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Those whose results have entered an expression so far. */
    public List<Equation> equationsRead() {
        return List.copyOf(equationsRead);
    }

    public Variable evaluate(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return new Scalar(constant.value());
        }
        if (expr instanceof Expr.Quoted quoted) {
            return new Words(quoted.text());
        }
        if (expr instanceof Expr.Name name) {
            return named(name.name()).orElseThrow(() -> unknown(name.name()));
        }
        if (expr instanceof Expr.Call call) {
            List<Variable> arguments =
                    call.arguments().stream().map(this::evaluate).toList();
            return named(call.name())
                    .map(indexed -> element(call.name(), indexed, arguments))
                    .or(() -> Functions.apply(call.name(), arguments))
                    .orElseThrow(() -> unknown(call.name()));
        }
        if (expr instanceof Expr.Binary binary) {
            return Algebra.apply(binary.operator(), evaluate(binary.left()), evaluate(binary.right()));
        }
        Expr operand = expr.parts().get(0);
        return expr instanceof Expr.Not
                ? new Scalar(Operator.not(number(operand)))
                : Algebra.apply(Operator.TIMES, new Scalar(-1), evaluate(operand));
    }

    public double number(Expr expr) {
        return Algebra.number(evaluate(expr));
    }

    /** A text as it is, and a number with up to ten significant digits. */
    public static String text(Variable value) {
        if (value instanceof Words words) {
            return words.value();
        }
        double number = Algebra.number(value);
        return Double.isNaN(number)
                ? "NA"
                : Decimals.shortest(
                        BigDecimal.valueOf(number).round(new MathContext(10)).doubleValue());
    }

    private Optional<Variable> named(String name) {
        int member = name.indexOf('@');
        if (name.equalsIgnoreCase("c")) {
            return member("", "@coefs");
        }
        if (member < 0 || (member == 0 && !Members.NAMES.contains(Names.fold(name)))) {
            if (workspace
                    .findVariable(name)
                    .filter(Variable.Group.class::isInstance)
                    .isPresent()) {
                throw UserError.of("command.group-as-value", name).at(name);
            }
            return workspace.findVariable(name);
        }
        return member(name.substring(0, Math.max(0, member - 1)), name.substring(member));
    }

    private Optional<Variable> member(String equationName, String member) {
        Equation equation = workspace.equation(equationName);
        equationsRead.add(equation);
        return Members.of(equation.estimate(), member);
    }

    private UserError unknown(String name) {
        if (name.contains("@")) {
            String word = name.substring(name.indexOf('@'));
            return UserError.of(
                            "program.function-not-supported",
                            word,
                            Spelling.suggestion(word, name.startsWith("@") ? Functions.NAMES : Members.NAMES))
                    .at(word);
        }
        return workspace.data().filter(panel -> panel.has(name)).isPresent()
                ? UserError.of("program.series-as-number", name).at(name)
                : UserError.of(
                                "program.no-such-variable",
                                name,
                                Spelling.suggestion(name, workspace.variables().keySet()))
                        .at(name);
    }

    private static Variable element(String name, Variable indexed, List<Variable> indices) {
        if (indexed instanceof Variable.Table table && indices.size() == 2) {
            return Optional.ofNullable(table.cells()
                            .get(new Variable.Table.Position(
                                    Algebra.whole(indices.get(0)), Algebra.whole(indices.get(1)))))
                    .map(Variable.Table.Entry::content)
                    .orElse(new Words(""));
        }
        Matrix matrix = Algebra.matrix(indexed);
        int[] place = Algebra.place(name, matrix, indices);
        return new Scalar(matrix.values()[place[0]][place[1]]);
    }
}
