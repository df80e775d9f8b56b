package org.poolbench.panel;

import java.util.Arrays;
import org.poolbench.message.Choice;
import org.poolbench.numeric.Vectors;

/** One number for many values. */
public enum Reduction implements Choice {
    MEAN("mean", "describe.mean"),
    SUM("sum", "panel.sum"),
    MEDIAN("median", "describe.median"),
    FIRST("first", "panel.first"),
    LAST("last", "panel.last"),
    MIN("min", "describe.min"),
    MAX("max", "describe.max"),
    STDEV("sd", "describe.sd"),
    COUNT("obs", "panel.count");

    private final Wording wording;

    Reduction(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    /** Of the values in a range, none of them missing. With no values even the sum is missing. The range may be reordered. */
    public double of(double[] values, int from, int to) {
        int count = to - from;
        if (count == 0) {
            return this == COUNT ? 0 : Double.NaN;
        }
        double result = switch (this) {
            case MEAN -> sum(values, from, to) / count;
            case SUM -> sum(values, from, to);
            case MEDIAN -> {
                Arrays.sort(values, from, to);
                yield (values[from + (count - 1) / 2] + values[from + count / 2]) / 2;
            }
            case FIRST -> values[from];
            case LAST -> values[to - 1];
            case MIN -> Arrays.stream(values, from, to).min().orElseThrow();
            case MAX -> Arrays.stream(values, from, to).max().orElseThrow();
            case STDEV -> Math.sqrt(Vectors.sampleVariance(Arrays.copyOfRange(values, from, to)));
            case COUNT -> count;
        };
        return Double.isFinite(result) ? result : Double.NaN;
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
