package org.poolbench.estimate.quantile;

/** The least value with at least a given share of the weight at or below it, and whether no other has as little loss. */
record SampleQuantile(double value, boolean unique) {

    /** A share of the weight that is within rounding error of the quantile counts as reaching it. */
    private static final double SLACK = 1e-11;

    /** A value that is NaN is passed over. */
    static SampleQuantile of(double[] values, double[] weights, double quantile) {
        WeightedSelection selection = new WeightedSelection(values.length);
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                selection.add(i, values[i], weights[i]);
                total += weights[i];
            }
        }
        double least = selection.value(selection.select((quantile - SLACK) * total));
        double greatest = selection.value(selection.select((quantile + SLACK) * total));
        return new SampleQuantile(least, greatest - least <= SLACK * Math.abs(least));
    }
}
