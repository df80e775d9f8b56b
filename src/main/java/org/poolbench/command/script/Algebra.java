package org.poolbench.command.script;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.expr.Operator;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Variable.Matrix;
import org.poolbench.workfile.Variable.Scalar;
import org.poolbench.workfile.Variable.Words;

/** Operators on numbers, text and matrices. A 1 × 1 matrix serves as a number. */
public final class Algebra {
    private static final int MOST_ELEMENTS = 4_000_000;

    private Algebra() {}

    public static double number(Variable value) {
        Matrix matrix = matrix(value);
        if (!isNumber(matrix)) {
            throw UserError.of("program.matrix-as-number", shape(matrix));
        }
        return matrix.values()[0][0];
    }

    public static int whole(Variable value) {
        double number = number(value);
        if (number != (int) number || number < 1) {
            throw UserError.of("program.not-a-position", Calculator.text(value));
        }
        return (int) number;
    }

    public static Matrix matrix(Variable value) {
        if (value instanceof Scalar scalar) {
            return new Matrix(new double[][] {{scalar.value()}});
        }
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        throw UserError.of("program.text-as-number");
    }

    public static Matrix zeros(int rows, int columns) {
        if ((long) rows * columns > MOST_ELEMENTS) {
            throw UserError.of("program.matrix-too-large", MOST_ELEMENTS);
        }
        return new Matrix(new double[rows][columns]);
    }

    static Matrix column(double[] values) {
        if (values.length == 0) {
            throw UserError.of("program.empty-result");
        }
        return new Matrix(
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
    }

    static RealMatrix real(Matrix matrix) {
        return new BlockRealMatrix(matrix.values());
    }

    private static boolean isNumber(Matrix matrix) {
        return matrix.rows() == 1 && matrix.columns() == 1;
    }

    public static String shape(Matrix matrix) {
        return matrix.rows() + " × " + matrix.columns();
    }

    /** The row and column, from 0, that indices name. A vector takes one index. */
    public static int[] place(String name, Matrix matrix, List<Variable> indices) {
        int[] given = indices.stream().mapToInt(Algebra::whole).toArray();
        int[] both = given.length == 1 && matrix.columns() == 1
                ? new int[] {given[0], 1}
                : given.length == 1 && matrix.rows() == 1 ? new int[] {1, given[0]} : given;
        if (both.length != 2 || both[0] > matrix.rows() || both[1] > matrix.columns()) {
            throw UserError.of(
                            "program.outside",
                            Arrays.stream(given).mapToObj(Integer::toString).collect(Collectors.joining(", ")),
                            name,
                            shape(matrix))
                    .at(name);
        }
        return new int[] {both[0] - 1, both[1] - 1};
    }

    static Variable apply(Operator operator, Variable left, Variable right) {
        if (left instanceof Words a
                && right instanceof Words b
                && (operator == Operator.PLUS || operator.isComparison())) {
            if (a.value().length() + b.value().length() > MOST_ELEMENTS) {
                throw UserError.of("program.matrix-too-large", MOST_ELEMENTS);
            }
            return operator == Operator.PLUS
                    ? new Words(a.value() + b.value())
                    : new Scalar(operator.apply(a.value().compareTo(b.value()), 0));
        }
        Matrix a = matrix(left);
        Matrix b = matrix(right);
        if (isNumber(a) && isNumber(b)) {
            return new Scalar(operator.apply(number(a), number(b)));
        }
        if ((isNumber(a) && operator == Operator.TIMES)
                || (isNumber(b) && (operator == Operator.TIMES || operator == Operator.DIVIDE))) {
            return isNumber(a) ? map(b, x -> operator.apply(number(a), x)) : map(a, x -> operator.apply(x, number(b)));
        }
        if (operator == Operator.TIMES && a.columns() == b.rows()) {
            zeros(a.rows(), b.columns());
            // The library's product is slower once there are hundreds of rows.
            return new Matrix(Vectors.dots(a.values(), real(b).transpose().getData()));
        }
        if ((operator == Operator.PLUS || operator == Operator.MINUS) && shape(a).equals(shape(b))) {
            return new Matrix((operator == Operator.PLUS ? real(a).add(real(b)) : real(a).subtract(real(b))).getData());
        }
        throw UserError.of("program.shapes", shape(a), operator.symbol(), shape(b))
                .at(operator.symbol());
    }

    static Variable map(Variable value, DoubleUnaryOperator function) {
        double[][] mapped = Arrays.stream(matrix(value).values())
                .map(row -> Arrays.stream(row)
                        .map(function)
                        .map(x -> Double.isFinite(x) ? x : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        return value instanceof Scalar ? new Scalar(mapped[0][0]) : new Matrix(mapped);
    }
}
