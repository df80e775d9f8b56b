package org.poolbench.result;

import java.util.Arrays;
import org.poolbench.numeric.Tails;

/** The value of a test statistic, with its degrees of freedom (NaN where it has none) and its p-value. */
public record TestStatistic(double value, double df, double df2, double p) {
    public static TestStatistic f(double value, double df, double df2) {
        return new TestStatistic(value, df, df2, Tails.fAbove(value, df, df2));
    }

    public static TestStatistic chiSquared(double value, double df) {
        return new TestStatistic(value, df, Double.NaN, value < 0 ? Double.NaN : Tails.chiSquaredAbove(value, df));
    }

    public static TestStatistic twoSided(double z) {
        return withP(z, Tails.twoSided(z, Tails.NORMAL));
    }

    public static TestStatistic withP(double value, double p) {
        return new TestStatistic(value, Double.NaN, Double.NaN, p);
    }

    public boolean rejectsAt(double level) {
        return p < level;
    }

    /** The observed value, with the share of the draws that are as large. It counts as one of them. */
    public static TestStatistic ranked(double observed, double[] drawn) {
        return withP(
                observed,
                (Arrays.stream(drawn).filter(value -> value >= observed).count() + 1.0) / (drawn.length + 1));
    }
}
