package org.poolbench.estimate.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Regressor;

/**
 * The event times that have a dummy. Earlier and later ones join the ends.
 *
 * @param reference the last one before treatment, which is left out: −1 unless the data has no such row
 * @param times those that occur, after the ends are binned and without the reference
 */
record EventWindow(int first, int last, int reference, boolean binsFirst, boolean binsLast, int[] times) {
    static final int USUAL = 5;

    static EventWindow of(Adoption adoption, Optional<Integer> pre, Optional<Integer> post) {
        int[] seen = IntStream.range(0, adoption.rows().count())
                .filter(i -> Adoption.isDate(adoption.dateAt(i)))
                .map(adoption::eventTime)
                .distinct()
                .sorted()
                .toArray();
        int earliest = seen[0];
        int latest = seen[seen.length - 1];
        int reference = Arrays.stream(seen).filter(time -> time < 0).max().orElseThrow();
        // Where every unit is treated in the end, a dummy for each event time would add up to a trend that the effects
        // already hold.
        int room = adoption.has(Adoption.NEVER) ? -earliest : -earliest - 1;
        int first = Math.min(reference, Math.max(earliest, -pre.orElse(Math.min(USUAL, room))));
        int last = Math.min(latest, post.orElse(USUAL));
        return new EventWindow(
                first,
                last,
                reference,
                first > earliest,
                last < latest,
                Arrays.stream(seen)
                        .map(time -> Math.max(first, Math.min(last, time)))
                        .distinct()
                        .filter(time -> time != reference)
                        .toArray());
    }

    int leads() {
        return (int) Arrays.stream(times).filter(time -> time < 0).count();
    }

    private String label(int time) {
        return (time == first && binsFirst ? "≤ " : time == last && binsLast ? "≥ " : "")
                + Integer.toString(time).replace('-', '−');
    }

    /** The first so many, which are the leads and then the lags. */
    List<Regressor> dummies(Adoption adoption, int count) {
        double[][] columns = new double[count][adoption.rows().count()];
        for (int i = 0; i < adoption.rows().count(); i++) {
            int column = Adoption.isDate(adoption.dateAt(i))
                    ? Arrays.binarySearch(times, 0, count, Math.max(first, Math.min(last, adoption.eventTime(i))))
                    : -1;
            if (column >= 0) {
                columns[column][i] = 1;
            }
        }
        return IntStream.range(0, count)
                .mapToObj(j -> new Regressor(Integer.toString(times[j]), label(times[j]), columns[j]))
                .toList();
    }
}
