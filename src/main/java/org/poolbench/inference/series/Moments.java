package org.poolbench.inference.series;

import org.poolbench.numeric.Vectors;
import org.poolbench.result.TestStatistic;

/** The mean, spread and shape of some values. Skewness and kurtosis use population moments. */
public record Moments(int count, double mean, double sd, double skewness, double kurtosis) {
    public static Moments of(double[] values) {
        double mean = Vectors.mean(values);
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (double value : values) {
            double square = (value - mean) * (value - mean);
            second += square / values.length;
            third += square * (value - mean) / values.length;
            fourth += square * square / values.length;
        }
        boolean varies = Vectors.varies(values);
        return new Moments(
                values.length,
                mean,
                values.length < 2 ? Double.NaN : varies ? Math.sqrt(Vectors.sampleVariance(values)) : 0,
                varies ? third / Math.pow(second, 1.5) : Double.NaN,
                varies ? fourth / (second * second) : Double.NaN);
    }

    public TestStatistic jarqueBera() {
        return TestStatistic.chiSquared(count / 6.0 * (skewness * skewness + Math.pow(kurtosis - 3, 2) / 4), 2);
    }
}
