package org.poolbench.estimate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** The statistics of a fit. One that is undefined for this fit is present, as NaN. */
public final class FitSummary {
    private final Map<FitMeasure, Double> values = new EnumMap<>(FitMeasure.class);

    static FitSummary counting(Observations observations) {
        return new FitSummary()
                .put(FitMeasure.OBSERVATIONS, observations.count())
                .put(FitMeasure.CROSS_SECTIONS, observations.units().count())
                .put(FitMeasure.PERIODS, observations.periods().count());
    }

    FitSummary put(FitMeasure statistic, double value) {
        values.put(statistic, Double.isFinite(value) ? value : Double.NaN);
        return this;
    }

    /** NaN if undefined or not computed. */
    public double get(FitMeasure statistic) {
        return values.getOrDefault(statistic, Double.NaN);
    }

    public boolean isDefined(FitMeasure statistic) {
        return !Double.isNaN(get(statistic));
    }

    public Map<FitMeasure, Double> all() {
        return Collections.unmodifiableMap(values);
    }
}
