package org.poolbench.prepare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Reduction;
import org.poolbench.panel.RowGroups;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;

/** Makes one row of all those that fall in the same coarser unit and period. */
public final class Collapse {
    private Collapse() {}

    public static Panel of(
            Panel panel, CoarseUnits units, CoarsePeriods periods, Reduction reduction, List<Note> notes) {
        PanelIndex index = panel.index();
        int[] unitOf = units.rows().groupOf();
        int[] ordinals = IntStream.range(0, index.rows())
                .filter(row -> unitOf[row] != RowGroups.NONE)
                .map(index::periodOf)
                .collect(BitSet::new, BitSet::set, BitSet::or)
                .stream()
                .map(period -> periods.ordinals()[period])
                .distinct()
                .toArray();
        int[] coarse = Arrays.stream(periods.ordinals())
                .map(ordinal -> Arrays.binarySearch(ordinals, ordinal))
                .toArray();
        IntToLongFunction cellOf = row -> (long) unitOf[row] * ordinals.length + coarse[index.periodOf(row)];
        long[] sorted = IntStream.range(0, index.rows())
                .filter(row -> unitOf[row] != RowGroups.NONE)
                .mapToLong(cellOf)
                .toArray();
        Arrays.sort(sorted);
        long[] cells = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
        RowGroups groups = RowGroups.of(
                index.rows(),
                cells.length,
                row -> unitOf[row] == RowGroups.NONE
                        ? RowGroups.NONE
                        : Arrays.binarySearch(cells, cellOf.applyAsLong(row)));
        PanelIndex collapsed = new PanelIndex(
                units.name(),
                index.periodName(),
                units.names(),
                new Timeline(periods.frequency(), ordinals),
                Arrays.stream(cells)
                        .mapToInt(cell -> (int) (cell / ordinals.length))
                        .toArray(),
                Arrays.stream(cells)
                        .mapToInt(cell -> (int) (cell % ordinals.length))
                        .toArray());
        List<Series> wanted = panel.series().stream()
                .filter(series -> !series.name().equals(units.name()))
                .toList();
        Panel result = panel.on(
                collapsed,
                wanted.parallelStream()
                        .flatMap(series -> reduced(series, groups, reduction).stream())
                        .toList());
        List<String> lost = wanted.stream()
                .map(Series::name)
                .filter(name -> !result.has(name))
                .toList();
        if (!lost.isEmpty()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "clean.collapse.text-left-out", Text.some(lost)));
        }
        if (reduction == Reduction.SUM
                && (!index.isBalanced()
                        || wanted.stream()
                                .anyMatch(series -> series instanceof Series.Numbers
                                        && IntStream.range(0, index.rows()).anyMatch(series::isMissing)))) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "clean.collapse.partial-sums"));
        }
        return result;
    }

    /** Text has no mean, so it is kept only where the rows agree on it, or where one row is asked for. */
    private static Optional<Series> reduced(Series series, RowGroups groups, Reduction reduction) {
        if (series instanceof Series.Numbers numbers) {
            return Optional.of(
                    new Series.Numbers(series.name(), series.label(), groups.summarise(numbers.values(), reduction)));
        }
        String[] values = ((Series.Words) series).values();
        String[] kept = new String[groups.count()];
        Arrays.fill(kept, "");
        for (int row = 0; row < values.length; row++) {
            int group = groups.groupOf()[row];
            if (group == RowGroups.NONE || values[row].isEmpty()) {
                continue;
            }
            if (kept[group].isEmpty() || reduction == Reduction.LAST) {
                kept[group] = values[row];
            } else if (reduction != Reduction.FIRST && !kept[group].equals(values[row])) {
                return Optional.empty();
            }
        }
        return Optional.of(new Series.Words(series.name(), series.label(), kept));
    }
}
