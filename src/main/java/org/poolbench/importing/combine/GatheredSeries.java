package org.poolbench.importing.combine;

import java.util.stream.IntStream;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.Names;
import org.poolbench.panel.Series;

/** A series that is filled from several panels. */
final class GatheredSeries {
    private final String original;
    private Series series;

    /** @param original the name that it has in the files */
    GatheredSeries(String original, Series start) {
        this.original = original;
        this.series = start;
    }

    Series series() {
        return series;
    }

    boolean isCalled(String name) {
        return Names.fold(original).equals(Names.fold(name));
    }

    /** The rows of the added series whose values differ from those that are here already. */
    int[] clashes(Series added, int[] rows) {
        return IntStream.range(0, rows.length)
                .filter(row -> !added.isMissing(row) && !series.isMissing(rows[row]) && !agree(added, row, rows[row]))
                .toArray();
    }

    private boolean agree(Series added, int row, int here) {
        if (added instanceof Series.Numbers theirs && series instanceof Series.Numbers ours) {
            return theirs.values()[row] == ours.values()[here];
        }
        return text(added, row).equals(text(series, here));
    }

    /** Whether the one holds numbers and the other text, so that together they can only be text. */
    boolean isOfOtherKindThan(Series added) {
        return series.getClass() != added.getClass()
                && hasValues(series, size(series))
                && hasValues(added, size(added));
    }

    void fill(Series added, int[] rows, boolean replacing) {
        if (series instanceof Series.Numbers && added instanceof Series.Words && hasValues(added, rows.length)) {
            Series numbers = series;
            series = new Series.Words(
                    series.name(),
                    series.label(),
                    IntStream.range(0, size(numbers))
                            .mapToObj(row -> text(numbers, row))
                            .toArray(String[]::new));
        }
        for (int row = 0; row < rows.length; row++) {
            if (added.isMissing(row) || !(replacing || series.isMissing(rows[row]))) {
                continue;
            }
            if (series instanceof Series.Words ours) {
                ours.values()[rows[row]] = text(added, row);
            } else if (series instanceof Series.Numbers ours && added instanceof Series.Numbers theirs) {
                ours.values()[rows[row]] = theirs.values()[row];
            }
        }
    }

    private static int size(Series any) {
        return any instanceof Series.Numbers numbers ? numbers.values().length : ((Series.Words) any).values().length;
    }

    private static boolean hasValues(Series any, int rows) {
        return IntStream.range(0, rows).anyMatch(row -> !any.isMissing(row));
    }

    static String text(Series any, int row) {
        if (any instanceof Series.Numbers numbers) {
            return numbers.isMissing(row) ? "" : Decimals.shortest(numbers.values()[row]);
        }
        return ((Series.Words) any).values()[row];
    }
}
