package org.poolbench.inference.residual;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Observations;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;

/**
 * The pairs of observations that lie so many calendar steps apart in one unit.
 *
 * @param earlier for each observation, the earlier one of its pair, or {@link #ABSENT}
 */
record Lag(int steps, int[] earlier, int pairs) {
    static final int ABSENT = -1;

    /** One instance, because the tests of a verb must share an option that has one word. */
    static final Option<Integer> LAGS = Option.whole("lag", 1, 60)
            .offering(List.of(1, 2, 3, 4, 6, 8, 12, 24))
            .labelled("test.lags.label");

    static Lag of(Observations observations, int steps) {
        int[] rows = observations.rows();
        int[] earlier = IntStream.range(0, rows.length)
                .map(i -> Math.max(
                        ABSENT,
                        Arrays.binarySearch(
                                rows,
                                Math.max(0, i - steps),
                                i,
                                observations.index().shifted(rows[i], -steps))))
                .toArray();
        return new Lag(steps, earlier, (int)
                Arrays.stream(earlier).filter(i -> i != ABSENT).count());
    }

    /** Those of the first lags that have any pair. The last must, if the user asked for it. */
    static List<Lag> upTo(Observations observations, Optional<Integer> asked, int standard) {
        int last = asked.orElse(standard);
        List<Lag> lags = IntStream.rangeClosed(1, last)
                .mapToObj(steps -> of(observations, steps))
                .filter(lag -> lag.pairs > 0)
                .toList();
        if (lags.isEmpty()) {
            throw UserError.of("test.lags.no-pairs");
        }
        int longest = lags.get(lags.size() - 1).steps;
        if (asked.isPresent() && longest < last) {
            throw UserError.of("test.lags.too-many", last, longest);
        }
        return lags;
    }

    /** The earlier values, with 0 for one that is absent. */
    double[] of(double[] e) {
        double[] lagged = new double[e.length];
        Arrays.setAll(lagged, i -> earlier[i] == ABSENT ? 0 : e[earlier[i]]);
        return lagged;
    }

    /** Σeₜeₜ₋ₖ over the pairs. */
    double products(double[] e) {
        double sum = 0;
        for (int i = 0; i < e.length; i++) {
            if (earlier[i] != ABSENT) {
                sum += e[i] * e[earlier[i]];
            }
        }
        return sum;
    }
}
