package org.poolbench.prepare;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.message.Progress;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;

/**
 * What in a panel is likely to cause trouble later.
 *
 * @param absentRows the periods that units lack between their own first and last
 * @param skipped each period that the panel has, after one or more that no unit has
 */
public record DataCheck(
        PanelIndex index,
        long absentRows,
        List<String> unitsWithGaps,
        List<String> skipped,
        Map<Trouble, List<Case>> cases) {

    /** @param worstRow the row to show as an example */
    public record Case(Series.Numbers series, int count, int worstRow) {}

    public static DataCheck of(Panel panel, List<Series> series) {
        PanelIndex index = panel.index();
        Timeline timeline = index.timeline();
        List<Series.Numbers> numeric = series.stream()
                .filter(Series.Numbers.class::isInstance)
                .map(Series.Numbers.class::cast)
                .toList();
        Map<Trouble, List<Case>> cases = new EnumMap<>(Trouble.class);
        for (Trouble trouble : Trouble.values()) {
            List<Case> found = numeric.stream()
                    .flatMap(one -> {
                        Progress.checkCancelled();
                        int[] rows = trouble.rows(index, one.values());
                        return rows.length == 0 ? Stream.<Case>empty() : Stream.of(new Case(one, rows.length, rows[0]));
                    })
                    .toList();
            if (!found.isEmpty()) {
                cases.put(trouble, found);
            }
        }
        int[] absent = IntStream.range(0, index.units().size())
                .map(unit -> absentWithin(index, unit))
                .toArray();
        return new DataCheck(
                index,
                Arrays.stream(absent).asLongStream().sum(),
                IntStream.range(0, absent.length)
                        .filter(unit -> absent[unit] > 0)
                        .mapToObj(index.units()::get)
                        .toList(),
                IntStream.range(1, timeline.size())
                        .filter(period -> timeline.tick(period) > timeline.tick(period - 1) + 1)
                        .mapToObj(timeline::name)
                        .toList(),
                cases);
    }

    private static int absentWithin(PanelIndex index, int unit) {
        int rows = index.endRow(unit) - index.firstRow(unit);
        return rows == 0 ? 0 : index.periodOf(index.endRow(unit) - 1) - index.periodOf(index.firstRow(unit)) + 1 - rows;
    }

    /** How many kinds of trouble were found. */
    public int kinds() {
        return cases.size() + (absentRows > 0 ? 1 : 0) + (skipped.isEmpty() ? 0 : 1);
    }
}
