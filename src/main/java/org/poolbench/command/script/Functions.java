package org.poolbench.command.script;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Matrices;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Variable.Matrix;
import org.poolbench.workfile.Variable.Scalar;

/** The functions of numbers and matrices. */
final class Functions {
    private record Definition(int fewest, int most, Function<List<Variable>, Variable> body) {}

    private static final Map<String, Definition> ALL = new TreeMap<>(Map.ofEntries(
            Map.entry("@subextract", new Definition(3, 5, Functions::subextract)),
            ofMatrix("@transpose", m -> new Matrix(Algebra.real(m).transpose().getData())),
            ofMatrix("@inverse", Functions::inverse),
            ofMatrix("@rows", m -> new Scalar(m.rows())),
            ofMatrix("@columns", m -> new Scalar(m.columns())),
            ofMatrix("@getmaindiagonal", m -> Algebra.column(Matrices.diagonal(square(m)))),
            ofOne("@str", value -> new Variable.Words(Calculator.text(value))),
            ofOne("@log", value -> Algebra.map(value, Math::log)),
            ofOne("@exp", value -> Algebra.map(value, Math::exp)),
            ofOne("@sqrt", value -> Algebra.map(value, Math::sqrt)),
            ofOne("@abs", value -> Algebra.map(value, Math::abs)),
            ofOne("@cnorm", value -> Algebra.map(value, Tails::normalBelow)),
            distribution("@chisq", 2, x -> Tails.chiSquaredAbove(x[0], x[1])),
            distribution("@cchisq", 2, x -> 1 - Tails.chiSquaredAbove(x[0], x[1])),
            distribution("@fdist", 3, x -> Tails.fAbove(x[0], x[1], x[2])),
            distribution("@cfdist", 3, x -> 1 - Tails.fAbove(x[0], x[1], x[2])),
            distribution("@tdist", 2, x -> Tails.twoSided(x[0], x[1])),
            distribution(
                    "@ctdist",
                    2,
                    x -> x[0] < 0 ? Tails.twoSided(x[0], x[1]) / 2 : 1 - Tails.twoSided(x[0], x[1]) / 2)));

    static final List<String> NAMES = List.copyOf(ALL.keySet());

    private Functions() {}

    private static Map.Entry<String, Definition> ofOne(String name, UnaryOperator<Variable> body) {
        return Map.entry(name, new Definition(1, 1, arguments -> body.apply(arguments.get(0))));
    }

    private static Map.Entry<String, Definition> ofMatrix(String name, Function<Matrix, Variable> body) {
        return ofOne(name, value -> body.apply(Algebra.matrix(value)));
    }

    /** The arguments after the first are degrees of freedom. */
    private static Map.Entry<String, Definition> distribution(
            String name, int count, ToDoubleFunction<double[]> probability) {
        return Map.entry(name, new Definition(count, count, arguments -> {
            double[] numbers = arguments.stream().mapToDouble(Algebra::number).toArray();
            if (!Arrays.stream(numbers).skip(1).allMatch(df -> df > 0 && df <= 1e9)) {
                throw UserError.of("program.degrees-of-freedom", name).at(name);
            }
            return new Scalar(probability.applyAsDouble(numbers));
        }));
    }

    /** Empty if there is no such function. */
    static Optional<Variable> apply(String name, List<Variable> arguments) {
        return Optional.ofNullable(ALL.get(Names.fold(name.startsWith("@") ? name : "@" + name)))
                .map(function -> {
                    if (arguments.size() < function.fewest() || arguments.size() > function.most()) {
                        throw UserError.of("expr.argument-count", name, function.most(), arguments.size())
                                .at(name);
                    }
                    return function.body().apply(arguments);
                });
    }

    private static Variable subextract(List<Variable> arguments) {
        Matrix matrix = Algebra.matrix(arguments.get(0));
        int[] first = Algebra.place("@subextract", matrix, arguments.subList(1, 3));
        int[] last = arguments.size() == 3
                ? new int[] {matrix.rows() - 1, matrix.columns() - 1}
                : Algebra.place("@subextract", matrix, arguments.subList(3, arguments.size()));
        if (last[0] < first[0] || last[1] < first[1]) {
            throw UserError.of("program.empty-result").at("@subextract");
        }
        return new Matrix(Arrays.stream(matrix.values(), first[0], last[0] + 1)
                .map(row -> Arrays.copyOfRange(row, first[1], last[1] + 1))
                .toArray(double[][]::new));
    }

    private static double[][] square(Matrix matrix) {
        if (matrix.rows() != matrix.columns()) {
            throw UserError.of("program.not-square", Algebra.shape(matrix));
        }
        return matrix.values();
    }

    /** Rows and then columns are brought to unit length, so that small variances are not taken for singularity. */
    private static Variable inverse(Matrix matrix) {
        double[][] a = square(matrix);
        double[] rowScale = inverseNorms(a.length, i -> a[i]);
        double[] columnScale = inverseNorms(a.length, j -> Vectors.times(rowScale, Vectors.across(a, j)));
        RealMatrix balanced = MatrixUtils.createRealMatrix(Matrices.rescaled(rowScale, a, columnScale));
        DecompositionSolver solver = new LUDecomposition(balanced, 1e-13).getSolver();
        if (!solver.isNonSingular() || !Double.isFinite(balanced.getFrobeniusNorm())) {
            throw UserError.of("program.singular").at("@inverse");
        }
        return new Matrix(Matrices.rescaled(columnScale, solver.getInverse().getData(), rowScale));
    }

    private static double[] inverseNorms(int count, IntFunction<double[]> vector) {
        return IntStream.range(0, count)
                .mapToDouble(i -> 1 / Vectors.norm(vector.apply(i)))
                .toArray();
    }
}
