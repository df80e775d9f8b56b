package org.poolbench.estimate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** The statistics of a fit. One that is undefined for this fit is present, as NaN. */
public final class Statistics {
    private final Map<Statistic, Double> values = new EnumMap<>(Statistic.class);

    static Statistics counting(Observations observations) {
        return new Statistics()
                .put(Statistic.OBSERVATIONS, observations.count())
                .put(Statistic.CROSS_SECTIONS, observations.units().count())
                .put(Statistic.PERIODS, observations.periods().count());
    }

    Statistics put(Statistic statistic, double value) {
        values.put(statistic, Double.isFinite(value) ? value : Double.NaN);
        return this;
    }

    /** NaN if undefined or not computed. */
    public double get(Statistic statistic) {
        return values.getOrDefault(statistic, Double.NaN);
    }

    public boolean isDefined(Statistic statistic) {
        return !Double.isNaN(get(statistic));
    }

    public Map<Statistic, Double> all() {
        return Collections.unmodifiableMap(values);
    }
}
