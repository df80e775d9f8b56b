package org.poolbench.importing.combine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.importing.Limits;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Timeline;

/**
 * Every unit and period that any of several panels has.
 *
 * @param units for each panel, where each of its units is in the index
 * @param rows for each panel, where each of its rows is in the index
 */
record RowUnion(PanelIndex index, List<int[]> units, List<int[]> rows) {
    private static final int LONGEST_NUMBER = 18;

    /** Gathers the panels, whose units keep the spelling that they had first. */
    static final class Builder {
        private final List<PanelIndex> parts = new ArrayList<>();
        private final List<int[]> units = new ArrayList<>();
        private final List<String> names = new ArrayList<>();

        Builder(PanelIndex first) {
            add(first, IntStream.generate(() -> -1).limit(first.units().size()).toArray());
        }

        UnitColumn known() {
            return new UnitColumn(parts.get(0).unitName(), List.copyOf(names));
        }

        /** @param partners for each unit, its position among the known ones, or a negative number if it is new */
        void add(PanelIndex part, int[] partners) {
            int[] positions = partners.clone();
            for (int unit = 0; unit < positions.length; unit++) {
                if (positions[unit] < 0) {
                    positions[unit] = names.size();
                    names.add(part.units().get(unit));
                }
            }
            parts.add(part);
            units.add(positions);
        }

        RowUnion build() {
            int[] order = listing(names);
            int[] rank = new int[order.length];
            IntStream.range(0, order.length).forEach(position -> rank[order[position]] = position);
            return unite(
                    parts,
                    Arrays.stream(order).mapToObj(names::get).toList(),
                    units.stream()
                            .map(own ->
                                    Arrays.stream(own).map(unit -> rank[unit]).toArray())
                            .toList());
        }
    }

    /** Numbered units are listed by number, as after any import, and named ones as they came. */
    private static int[] listing(List<String> names) {
        IntStream positions = IntStream.range(0, names.size());
        if (!names.stream()
                .allMatch(
                        name -> name.length() <= LONGEST_NUMBER && name.chars().allMatch(c -> c >= '0' && c <= '9'))) {
            return positions.toArray();
        }
        long[] numbers = names.stream().mapToLong(Long::parseLong).toArray();
        return positions
                .boxed()
                .sorted(Comparator.comparingLong(unit -> numbers[unit]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static RowUnion unite(List<PanelIndex> parts, List<String> names, List<int[]> units) {
        PanelIndex first = parts.get(0);
        Timeline timeline = new Timeline(
                first.timeline().frequency(),
                parts.stream()
                        .flatMapToInt(part -> ordinals(part.timeline()))
                        .sorted()
                        .distinct()
                        .toArray());
        long total = parts.stream().mapToLong(PanelIndex::rows).sum();
        Limits.checkCells(total);
        int[] unitOf = new int[(int) total];
        int[] periodOf = new int[(int) total];
        int at = 0;
        for (int i = 0; i < parts.size(); i++) {
            PanelIndex part = parts.get(i);
            int[] periods = ordinals(part.timeline()).map(timeline::find).toArray();
            for (int row = 0; row < part.rows(); row++, at++) {
                unitOf[at] = units.get(i)[part.unitOf(row)];
                periodOf[at] = periods[part.periodOf(row)];
            }
        }
        int[] sorted = sortedBy(
                unitOf,
                names.size(),
                sortedBy(periodOf, timeline.size(), IntStream.range(0, at).toArray()));
        int[] target = new int[at];
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            boolean repeats = i > 0
                    && unitOf[sorted[i]] == unitOf[sorted[i - 1]]
                    && periodOf[sorted[i]] == periodOf[sorted[i - 1]];
            target[sorted[i]] = repeats ? count - 1 : count++;
        }
        List<int[]> rows = new ArrayList<>();
        int start = 0;
        for (PanelIndex part : parts) {
            rows.add(Arrays.copyOfRange(target, start, start + part.rows()));
            start += part.rows();
        }
        boolean unchanged = count == first.rows() && names.equals(first.units());
        return new RowUnion(
                unchanged
                        ? first
                        : new PanelIndex(
                                first.unitName(),
                                first.periodName(),
                                names,
                                timeline,
                                placed(unitOf, target, count),
                                placed(periodOf, target, count)),
                units,
                rows);
    }

    static IntStream ordinals(Timeline timeline) {
        return IntStream.range(0, timeline.size()).map(timeline::ordinal);
    }

    /** A stable counting sort. */
    private static int[] sortedBy(int[] key, int keys, int[] rows) {
        int[] next = new int[keys + 1];
        for (int row : rows) {
            next[key[row] + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[key[row]]++] = row;
        }
        return sorted;
    }

    private static int[] placed(int[] values, int[] target, int count) {
        int[] placed = new int[count];
        for (int i = 0; i < values.length; i++) {
            placed[target[i]] = values[i];
        }
        return placed;
    }

    /** For each of so many positions, the one that leads to it, or a negative number. */
    static int[] inverse(int[] positions, int size) {
        int[] inverse = new int[size];
        Arrays.fill(inverse, -1);
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] >= 0) {
                inverse[positions[i]] = i;
            }
        }
        return inverse;
    }

    /** The first panel, missing in the rows that only the others have. */
    Panel widened(Panel first) {
        if (index.equals(first.index())) {
            return first;
        }
        Limits.checkCells((long) index.rows() * first.series().size());
        int[] own = inverse(rows.get(0), index.rows());
        return new Panel(
                index, first.series().stream().map(series -> series.pick(own)).toList());
    }
}
