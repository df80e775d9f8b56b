package org.poolbench.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.poolbench.Panels;
import org.poolbench.panel.Panel;

/** The textbook formulas with every dummy and every n × n matrix written out. It shares no code with the product. */
final class Dense {
    final int n;
    final RealVector y;
    final int[] unit;
    final int[] period;

    private final Panel panel;

    Dense(Panel panel) {
        this.panel = panel;
        this.n = panel.index().rows();
        this.y = MatrixUtils.createRealVector(Panels.values(panel, "y"));
        this.unit = IntStream.range(0, n).map(panel.index()::unitOf).toArray();
        this.period = IntStream.range(0, n).map(panel.index()::periodOf).toArray();
    }

    interface Entries {
        double at(int row, int column);
    }

    static RealMatrix matrix(int rows, int columns, Entries entries) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, rows)
                .mapToObj(i -> IntStream.range(0, columns)
                        .mapToDouble(j -> entries.at(i, j))
                        .toArray())
                .toArray(double[][]::new));
    }

    RealMatrix columns(String... names) {
        return matrix(n, names.length, (i, j) -> names[j].equals("c") ? 1 : Panels.values(panel, names[j])[i]);
    }

    static int levels(int[] group) {
        return Arrays.stream(group).max().orElseThrow() + 1;
    }

    /** A series, or the constant, split into one column for each level. */
    RealMatrix byLevel(int[] group, String name) {
        double[] values = columns(name).getColumn(0);
        return matrix(n, levels(group), (i, j) -> group[i] == j ? values[i] : 0);
    }

    static RealMatrix join(RealMatrix a, RealMatrix b) {
        return matrix(
                a.getRowDimension(),
                a.getColumnDimension() + b.getColumnDimension(),
                (i, j) -> j < a.getColumnDimension() ? a.getEntry(i, j) : b.getEntry(i, j - a.getColumnDimension()));
    }

    RealMatrix identity() {
        return MatrixUtils.createRealIdentityMatrix(n);
    }

    RealMatrix same(int[] group) {
        return matrix(n, n, (i, j) -> group[i] == group[j] ? 1 : 0);
    }

    static RealMatrix pseudoInverse(RealMatrix x) {
        SingularValueDecomposition svd = new SingularValueDecomposition(x);
        double[] values = Arrays.stream(svd.getSingularValues())
                .map(value -> value > 1e-9 ? 1 / value : 0)
                .toArray();
        return svd.getV().multiply(MatrixUtils.createRealDiagonalMatrix(values)).multiply(svd.getUT());
    }

    static RealMatrix projection(RealMatrix x) {
        return x.multiply(pseudoInverse(x));
    }

    static RealMatrix inverseRoot(RealMatrix omega) {
        SingularValueDecomposition svd = new SingularValueDecomposition(omega);
        return svd.getU()
                .multiply(MatrixUtils.createRealDiagonalMatrix(Arrays.stream(svd.getSingularValues())
                        .map(value -> 1 / Math.sqrt(value))
                        .toArray()))
                .multiply(svd.getUT());
    }

    static boolean isPositiveDefinite(RealMatrix symmetric) {
        return Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues())
                .allMatch(value -> value > 1e-8);
    }

    /** @param map from the transformed y to the coefficients */
    record Solution(RealMatrix map, RealVector b, RealVector transformed, RealVector raw, int rank) {
        double ssr() {
            return transformed.dotProduct(transformed);
        }

        int df() {
            return transformed.getDimension() - rank;
        }

        double variance(RealVector weights, RealMatrix errors) {
            RealVector influence = map.preMultiply(weights);
            return influence.dotProduct(errors.operate(influence));
        }
    }

    Solution fit(RealMatrix x, RealMatrix whitening) {
        RealMatrix map = pseudoInverse(whitening.multiply(x));
        RealVector b = map.operate(whitening.operate(y));
        RealVector raw = y.subtract(x.operate(b));
        return new Solution(map, b, whitening.operate(raw), raw, (int)
                Math.round(map.multiply(whitening).multiply(x).getTrace()));
    }

    /** The mean product of two levels' residuals; {@code larger} divides by the larger level and not by the pairs. */
    RealMatrix levelCovariance(int[] group, int[] other, RealVector e, boolean larger) {
        return matrix(levels(group), levels(group), (a, b) -> {
            double sum = 0;
            int pairs = 0;
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n && group[i] == a; j++) {
                    if (group[j] == b && other[i] == other[j]) {
                        sum += e.getEntry(i) * e.getEntry(j);
                        pairs++;
                    }
                }
            }
            return sum / (larger ? Math.max(size(group, a), size(group, b)) : Math.max(1, pairs));
        });
    }

    static double size(int[] group, int level) {
        return (double) Arrays.stream(group).filter(g -> g == level).count();
    }

    /** The n × n covariance in which levels are related within each level of the other dimension. */
    RealMatrix spread(RealMatrix sigma, int[] group, int[] other, boolean diagonal) {
        return matrix(
                n, n, (i, j) -> other[i] == other[j] && (!diagonal || i == j) ? sigma.getEntry(group[i], group[j]) : 0);
    }

    /** Solves e′Ae = Σ σ² tr(M′AM ZZ′) for σₑ² and each random dimension's variance, and sets negative ones to zero. */
    double[] components(List<int[]> random, List<RealMatrix> forms, List<RealMatrix> residualMakers) {
        List<RealMatrix> sources = Stream.concat(
                        Stream.of(identity()), random.stream().map(this::same))
                .toList();
        List<RealMatrix> quadratics = IntStream.range(0, forms.size())
                .mapToObj(a ->
                        residualMakers.get(a).transpose().multiply(forms.get(a)).multiply(residualMakers.get(a)))
                .toList();
        RealMatrix traces = matrix(
                forms.size(),
                forms.size(),
                (a, s) -> quadratics.get(a).multiply(sources.get(s)).getTrace());
        double[] observed = quadratics.stream()
                .mapToDouble(quadratic -> y.dotProduct(quadratic.operate(y)))
                .toArray();
        return Arrays.stream(MatrixUtils.inverse(traces).operate(observed))
                .map(variance -> Math.max(0, variance))
                .toArray();
    }
}
