package org.poolbench.estimate.gmm;

import java.util.List;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;

/**
 * One of GMM's stacked equations: a weighted sum of one unit's rows.
 *
 * @param row the panel's row from which its date is counted
 * @param delay by how many periods its date follows that row's
 */
record StackedRow(int row, int delay, Sparse weights, boolean inLevels) {

    private static final double[] THIS_LESS_PREVIOUS = {-1, 1};

    static StackedRow level(int row) {
        return new StackedRow(row, 0, Sparse.at(row), true);
    }

    static StackedRow difference(int previous, int row) {
        return new StackedRow(row, 0, new Sparse(new int[] {previous, row}, THIS_LESS_PREVIOUS), false);
    }

    /** Of the first of these rows from the others. It is dated one period late, so that the same lags are valid as for a difference. */
    static StackedRow deviation(int[] rows) {
        int later = rows.length - 1;
        double scale = Math.sqrt(later / (later + 1.0));
        double[] weights = Vectors.filled(rows.length, -scale / later);
        weights[0] = scale;
        return new StackedRow(rows[0], 1, new Sparse(rows, weights), false);
    }

    static double[] apply(List<StackedRow> equations, double[] series) {
        return equations.stream().mapToDouble(equation -> equation.of(series)).toArray();
    }

    /** Transforming weights sum to 0. Taking its own row from each first makes what is fixed in time vanish without rounding error. */
    private double of(double[] series) {
        double base = inLevels ? 0 : series[row];
        double sum = 0;
        for (int i = 0; i < weights.positions().length; i++) {
            sum += weights.values()[i] * (series[weights.positions()[i]] - base);
        }
        return sum;
    }

    /** The value so many periods before its date, or NaN. */
    double lagged(double[] series, int lag, PanelIndex index) {
        int earlier = index.shifted(row, delay - lag);
        return earlier < 0 ? Double.NaN : series[earlier];
    }
}
