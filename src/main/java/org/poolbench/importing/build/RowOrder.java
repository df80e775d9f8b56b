package org.poolbench.importing.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.importing.value.AggregateName;
import org.poolbench.importing.value.NumberText;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Timeline;

/**
 * The usable rows of a stacked table in unit-then-period order.
 *
 * @param rows the stacked rows, duplicates included
 * @param starts where each unit and period begins in {@code rows}
 */
record RowOrder(List<String> units, Timeline timeline, int[] unitOf, int[] periodOf, int[] rows, int[] starts) {
    static RowOrder of(Stacked stacked, Options options, List<Note> notes) {
        UnitListing listing = UnitListing.of(stacked.units().spellings, notes);
        Dating dating = Dating.of(stacked, listing.firstSpelling(), options, notes);
        int[] ordinals = dating.ordinalOfCode();
        boolean[] unitsUsed = new boolean[stacked.units().spellings.size()];
        boolean[] periodsUsed = new boolean[ordinals.length];
        BitSet dropped = AggregateUnits.toDrop(stacked, options, notes);
        int[] usable = usableRows(stacked, ordinals, dropped, unitsUsed, periodsUsed);
        if (usable.length < stacked.rows() || usable.length == 0) {
            reportLost(stacked, usable, dropped, notes);
        }
        int[] listed = listing.inOrder(unitsUsed);
        Timeline timeline = new Timeline(
                dating.frequency(),
                IntStream.range(0, ordinals.length)
                        .filter(code -> periodsUsed[code])
                        .map(code -> ordinals[code])
                        .sorted()
                        .distinct()
                        .toArray());
        int[] unitOf = stacked.units().translated(listing.positions(listed));
        int[] periodOf = stacked.periods()
                .translated(Arrays.stream(ordinals).map(timeline::find).toArray());
        return usable.length == stacked.rows() && isStrictlyOrdered(unitOf, periodOf)
                ? new RowOrder(listing.names(listed), timeline, unitOf, periodOf, usable, usable)
                : sorted(listing.names(listed), timeline, usable, unitOf, periodOf);
    }

    /** The rows that have both keys, whose codes are marked as used. */
    private static int[] usableRows(
            Stacked stacked, int[] ordinals, BitSet dropped, boolean[] unitsUsed, boolean[] periodsUsed) {

        int[] usable = new int[stacked.rows()];
        int count = 0;
        for (int row = 0; row < usable.length; row++) {
            int unit = stacked.units().code(row);
            int period = stacked.periods().code(row);
            if (unit != 0 && ordinals[period] != Dating.NO_PERIOD && !dropped.get(unit)) {
                unitsUsed[unit] = true;
                periodsUsed[period] = true;
                usable[count++] = row;
            }
        }
        return count == usable.length ? usable : Arrays.copyOf(usable, count);
    }

    /** Rows without keys are titles and notes unless they hold numbers; those the user must hear of. */
    private static void reportLost(Stacked stacked, int[] usable, BitSet dropped, List<Note> notes) {
        int[] lost = IntStream.range(0, stacked.rows())
                .filter(row -> Arrays.binarySearch(usable, row) < 0
                        && !dropped.get(stacked.units().code(row))
                        && stacked.fields().stream()
                                .anyMatch(field ->
                                        NumberText.of(field.cells().cell(row)).isNumber()))
                .toArray();
        List<String> examples = Arrays.stream(lost)
                .limit(10)
                .mapToObj(row -> stacked.place().apply(row) + " ("
                        + (stacked.units().get(row) + " " + stacked.periods().get(row)).strip() + ")")
                .toList();
        if (usable.length <= lost.length
                && usable.length
                        <= Arrays.stream(lost)
                                .filter(row -> !AggregateName.isSummary(
                                        stacked.periods().get(row)))
                                .count()) {
            throw UserError.of("import.keys-unreadable", Text.some(examples, lost.length));
        }
        if (lost.length > 0) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "import.rows-without-keys", Text.some(examples, lost.length)));
        }
    }

    private static boolean isStrictlyOrdered(int[] unitOf, int[] periodOf) {
        for (int row = 1; row < unitOf.length; row++) {
            if (unitOf[row] < unitOf[row - 1]
                    || (unitOf[row] == unitOf[row - 1] && periodOf[row] <= periodOf[row - 1])) {
                return false;
            }
        }
        return true;
    }

    private static RowOrder sorted(List<String> units, Timeline timeline, int[] usable, int[] unitOf, int[] periodOf) {
        int[] rows = stableSort(stableSort(usable, periodOf, timeline.size()), unitOf, units.size());
        int[] unitOfRow = new int[rows.length];
        int[] periodOfRow = new int[rows.length];
        int[] starts = new int[rows.length];
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            unitOfRow[count] = unitOf[rows[i]];
            periodOfRow[count] = periodOf[rows[i]];
            if (count == 0
                    || unitOfRow[count] != unitOfRow[count - 1]
                    || periodOfRow[count] != periodOfRow[count - 1]) {
                starts[count++] = i;
            }
        }

        return new RowOrder(
                units,
                timeline,
                Arrays.copyOf(unitOfRow, count),
                Arrays.copyOf(periodOfRow, count),
                rows,
                Arrays.copyOf(starts, count));
    }

    private static int[] stableSort(int[] rows, int[] key, int keys) {
        int[] next = new int[keys + 1];
        for (int row : rows) {
            next[key[row] + 1]++;
        }
        for (int k = 0; k < keys; k++) {
            next[k + 1] += next[k];
        }
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[key[row]]++] = row;
        }
        return sorted;
    }

    int size() {
        return unitOf.length;
    }

    /** The positions in {@code rows} that share one unit and period. */
    IntStream positions(int key) {
        return IntStream.range(starts[key], key + 1 < size() ? starts[key + 1] : rows.length);
    }

    boolean hasDuplicates() {
        return rows.length > size();
    }
}
