package org.poolbench.command.script;

import java.util.List;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Parser;
import org.poolbench.expr.Syntax;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Variable.Matrix;
import org.poolbench.workfile.Variable.Scalar;
import org.poolbench.workfile.Workspace;

/** Declares variables, and gives them or their elements new values. */
public record Assignments(Workspace workspace) {
    /** What a declaration makes. */
    public enum Kind {
        SCALAR,
        VECTOR,
        MATRIX
    }

    /** @param sizes as written in the brackets of the declaration */
    public Workspace declare(Kind kind, String sizes, String text) {
        int equals = Syntax.indexOf(text, '=');
        String name = checkedName((equals < 0 ? text : text.substring(0, equals)).strip());
        int[] shape = Syntax.items(sizes).stream()
                .map(this::evaluate)
                .mapToInt(Algebra::whole)
                .toArray();
        if (shape.length > (kind == Kind.SCALAR ? 0 : kind == Kind.VECTOR ? 1 : 2)) {
            throw UserError.of("program.declaration-form");
        }
        Variable blank = kind == Kind.SCALAR
                ? new Scalar(0)
                : Algebra.zeros(shape.length > 0 ? shape[0] : 1, shape.length > 1 ? shape[1] : 1);
        Variable value = equals < 0 ? blank : converted(blank, evaluate(text.substring(equals + 1)));
        if (kind == Kind.VECTOR && Algebra.matrix(value).columns() > 1) {
            throw UserError.of("program.not-a-vector", Algebra.shape(Algebra.matrix(value)))
                    .at(name);
        }
        return workspace.with(name, value);
    }

    String checkedName(String name) {
        if (!Names.isUsable(name)) {
            throw UserError.of(Names.isReserved(name) ? "panel.name-is-reserved" : "panel.name-unusable", name)
                    .at(name);
        }
        if (workspace.data().filter(panel -> panel.has(name)).isPresent()) {
            throw UserError.of("command.name-taken", name).at(name);
        }
        return name;
    }

    /** {@code x = …} or {@code m(1, 2) = …}. Control variables need no declaration. */
    public Workspace assign(String text) {
        int equals = Syntax.indexOf(text, '=');
        Expr target = Parser.parse(text.substring(0, equals).strip());
        Variable value = evaluate(text.substring(equals + 1));
        if (target instanceof Expr.Name name) {
            if (name.name().startsWith("!") || name.name().startsWith("%")) {
                return workspace.with(
                        name.name(),
                        name.name().startsWith("!")
                                ? new Scalar(Algebra.number(value))
                                : new Variable.Words(Calculator.text(value)));
            }
            return workspace.with(name.name(), converted(declared(name.name()), value));
        }
        if (!(target instanceof Expr.Call call)) {
            throw UserError.of("program.declaration-form");
        }
        List<Variable> indices = call.arguments().stream()
                .map(new Calculator(workspace)::evaluate)
                .toList();
        if (declared(call.name()) instanceof Variable.Table table && indices.size() == 2) {
            return workspace.with(
                    call.name(), Tables.withCell(table, indices.get(0), indices.get(1), value, List.of()));
        }
        Matrix matrix = Algebra.matrix(declared(call.name()));
        int[] place = Algebra.place(call.name(), matrix, indices);
        double[][] values = matrix.values().clone();
        values[place[0]] = values[place[0]].clone();
        values[place[0]][place[1]] = Algebra.number(value);
        return workspace.with(call.name(), new Matrix(values));
    }

    Variable declared(String name) {
        return workspace
                .findVariable(name)
                .orElseThrow(() -> (name.equalsIgnoreCase("c")
                                ? UserError.of("program.coefficients-fixed")
                                : UserError.of("program.not-declared", name))
                        .at(name));
    }

    Variable evaluate(String expression) {
        return new Calculator(workspace).evaluate(Parser.parse(expression.strip()));
    }

    /** As in EViews, a number fills a matrix, and a matrix takes the shape of what it is given. */
    private static Variable converted(Variable old, Variable value) {
        if (old instanceof Scalar) {
            return new Scalar(Algebra.number(value));
        }
        return value instanceof Scalar scalar ? Algebra.map(old, any -> scalar.value()) : Algebra.matrix(value);
    }
}
