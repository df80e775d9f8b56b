package org.poolbench.importing.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.importing.value.NumberText;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Timeline;

/**
 * The usable rows of a stacked table in unit-then-period order.
 *
 * @param rows the stacked rows, duplicates included
 * @param starts where each unit and period begins in {@code rows}, and then their end
 */
record RowOrder(List<String> units, Timeline timeline, int[] unitOf, int[] periodOf, int[] rows, int[] starts) {
    static RowOrder of(Stacked stacked, Options options, List<Note> notes) {
        Map<String, Set<String>> spellings = new LinkedHashMap<>();
        Map<String, Integer> firstCode = new HashMap<>();
        List<String> written = stacked.units().spellings;
        int[] unitOfCode = new int[written.size()];
        for (int code = 1; code < unitOfCode.length; code++) {
            String folded = Names.foldUnit(written.get(code));
            spellings.computeIfAbsent(folded, key -> new LinkedHashSet<>(2)).add(written.get(code));
            unitOfCode[code] = firstCode.merge(folded, code, Math::min);
        }
        UnitNames.joined(spellings.values()).ifPresent(notes::add);
        Dating dating = Dating.of(stacked, unitOfCode, options, notes);
        IntUnaryOperator ordinal =
                row -> dating.ordinalOfCode()[stacked.periods().code(row)];
        int[] usable = usableRows(
                stacked, row -> stacked.units().code(row) != 0 && ordinal.applyAsInt(row) != Dating.NO_PERIOD, notes);

        BitSet unitsUsed = new BitSet();
        BitSet periodsUsed = new BitSet();
        for (int row : usable) {
            unitsUsed.set(unitOfCode[stacked.units().code(row)]);
            periodsUsed.set(stacked.periods().code(row));
        }
        int[] unitCodes = inListingOrder(unitsUsed, written);
        int[] position = new int[written.size()];
        IntStream.range(0, unitCodes.length).forEach(unit -> position[unitCodes[unit]] = unit);
        Timeline timeline = new Timeline(
                dating.frequency(),
                periodsUsed.stream()
                        .map(code -> dating.ordinalOfCode()[code])
                        .sorted()
                        .distinct()
                        .toArray());
        int[] periodOfCode =
                Arrays.stream(dating.ordinalOfCode()).map(timeline::find).toArray();
        int[] unitOf = new int[stacked.rows()];
        int[] periodOf = new int[stacked.rows()];
        for (int row : usable) {
            unitOf[row] = position[unitOfCode[stacked.units().code(row)]];
            periodOf[row] = periodOfCode[stacked.periods().code(row)];
        }
        return sorted(Arrays.stream(unitCodes).mapToObj(written::get).toList(), timeline, usable, unitOf, periodOf);
    }

    /** Rows without keys are titles and notes unless they hold numbers; those the user must hear of. */
    private static int[] usableRows(Stacked stacked, IntPredicate hasKeys, List<Note> notes) {
        int[] usable = IntStream.range(0, stacked.rows()).filter(hasKeys).toArray();
        int[] lost = usable.length == stacked.rows()
                ? new int[0]
                : IntStream.range(0, stacked.rows())
                        .filter(row -> !hasKeys.test(row)
                                && stacked.fields().stream()
                                        .anyMatch(field -> NumberText.of(
                                                        field.cells().apply(row))
                                                .isNumber()))
                        .toArray();
        List<String> examples = Arrays.stream(lost)
                .limit(10)
                .mapToObj(row -> stacked.place().apply(row) + " ("
                        + (stacked.units().get(row) + " " + stacked.periods().get(row)).strip() + ")")
                .toList();
        if (usable.length <= lost.length) {
            throw UserError.of("import.keys-unreadable", Text.some(examples, lost.length));
        }
        if (lost.length > 0) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "import.rows-without-keys", Text.some(examples, lost.length)));
        }
        return usable;
    }

    /** Numbered units are listed by number, and named ones as the file first has them. */
    private static int[] inListingOrder(BitSet codes, List<String> written) {
        boolean numbered = codes.stream()
                .mapToObj(written::get)
                .allMatch(name -> name.length() < 19 && name.chars().allMatch(c -> c >= '0' && c <= '9'));
        return numbered
                ? codes.stream()
                        .boxed()
                        .sorted(Comparator.comparingLong(code -> Long.parseLong(written.get(code))))
                        .mapToInt(Integer::intValue)
                        .toArray()
                : codes.stream().toArray();
    }

    private static RowOrder sorted(List<String> units, Timeline timeline, int[] usable, int[] unitOf, int[] periodOf) {
        int[] rows = stableSort(stableSort(usable, periodOf, timeline.size()), unitOf, units.size());
        int[] unitOfRow = new int[rows.length];
        int[] periodOfRow = new int[rows.length];
        int[] starts = new int[rows.length + 1];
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
        starts[count] = rows.length;
        return new RowOrder(
                units,
                timeline,
                Arrays.copyOf(unitOfRow, count),
                Arrays.copyOf(periodOfRow, count),
                rows,
                Arrays.copyOf(starts, count + 1));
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

    boolean hasDuplicates() {
        return rows.length > size();
    }
}
