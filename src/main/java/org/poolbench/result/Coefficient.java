package org.poolbench.result;

/** A row of an estimation table. What is undefined is NaN. */
public record Coefficient(String key, String label, Role role, double estimate, double stdError) {
    public enum Role {
        CONSTANT,
        SLOPE,
        SPECIFIC,
        AUTOREGRESSIVE,
        /** The share of the gap to a long-run relation by which y changes in a period. */
        ADJUSTMENT
    }

    public double statistic() {
        return stdError > 0 ? estimate / stdError : Double.NaN;
    }

    /** The end of an interval, so many standard errors from the estimate. */
    public double bound(double multiple) {
        return estimate + multiple * stdError;
    }

    public Coefficient withStdError(double changed) {
        return new Coefficient(key, label, role, estimate, changed);
    }
}
