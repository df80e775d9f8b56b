package org.poolbench.expr;

import java.util.List;
import java.util.OptionalInt;

/** A parsed expression. What its names mean is left to whoever evaluates it. */
public sealed interface Expr {
    /** NaN stands for {@code na}. */
    record Constant(double value) implements Expr {}

    record Quoted(String text) implements Expr {}

    /** A name without the {@code ?} that may follow it. */
    record Name(String name) implements Expr {}

    /** A function, or a series with a lag or a lead. */
    record Call(String name, List<Expr> arguments) implements Expr {}

    record Negate(Expr operand) implements Expr {}

    record Not(Expr operand) implements Expr {}

    record Binary(Operator operator, Expr left, Expr right) implements Expr {}

    /** The expressions directly inside this one. */
    default List<Expr> parts() {
        if (this instanceof Call call) {
            return call.arguments();
        }
        if (this instanceof Negate negate) {
            return List.of(negate.operand());
        }
        if (this instanceof Not not) {
            return List.of(not.operand());
        }
        return this instanceof Binary binary ? List.of(binary.left(), binary.right()) : List.of();
    }

    /** The value of a whole number written out, with or without a minus sign. */
    default OptionalInt wholeNumber() {
        Expr number = this instanceof Negate negate ? negate.operand() : this;
        return number instanceof Constant constant && constant.value() == (int) constant.value()
                ? OptionalInt.of((int) (this instanceof Negate ? -constant.value() : constant.value()))
                : OptionalInt.empty();
    }
}
