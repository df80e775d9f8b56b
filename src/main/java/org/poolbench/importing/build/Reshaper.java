package org.poolbench.importing.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Limits;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.panel.Names;

/**
 * Stacks wide layouts and joins sheets. A unit and period get a row when they have a value; a second value for the
 * same series gets a second row, which is then reported like any duplicate.
 */
final class Reshaper {
    private static final int COLUMN_BITS = 18;
    private static final int ROW_BITS = 28;

    /** The cells of one series, each as its sheet, row and column packed into a number; 0 where there is none. */
    private static final class Slots {
        final String header;
        long[] cells = new long[0];

        Slots(String header) {
            this.header = header;
        }

        long get(int row) {
            return row < cells.length ? cells[row] : 0;
        }

        void set(int row, long cell) {
            cells = row < cells.length ? cells : Arrays.copyOf(cells, Math.max(row + 1, 2 * cells.length));
            cells[row] = cell;
        }
    }

    private record RowKey(String unit, String period, int copy) {}

    private final List<Arrangement> parts;
    private final KeyColumn units = new KeyColumn();
    private final KeyColumn periods = new KeyColumn();
    private final Map<RowKey, Integer> rows = new HashMap<>();
    private final Map<RowKey, Integer> copiesMade = new HashMap<>();
    private final Map<String, Slots> series = new LinkedHashMap<>();
    private final Map<String, Slots> extras = new LinkedHashMap<>();
    private final Slots origins = new Slots("");
    private final Map<String, String> folded = new HashMap<>();
    private final Map<String, Set<String>> spellings = new LinkedHashMap<>();
    private final Map<String, String> canonicalPeriods = new HashMap<>();
    private final List<Set<String>> unitsBySheet = new ArrayList<>();

    Reshaper(List<Arrangement> parts) {
        this.parts = parts;
    }

    Stacked reshape(List<Note> notes) {
        for (int sheet = 0; sheet < parts.size(); sheet++) {
            add(sheet, notes);
        }
        UnitNames.joined(spellings.values()).ifPresent(notes::add);
        if (parts.size() > 1 && parts.get(0).layout() != Layout.SHEET_PER_UNIT) {
            UnitNames.nearMisses(unitsBySheet).ifPresent(notes::add);
        }
        List<Stacked.Field> fields = Stream.concat(series.values().stream(), extras.values().stream())
                .map(slots -> new Stacked.Field(
                        slots.header, slots.header, row -> cell(slots.get(row)), row -> address(slots.get(row))))
                .toList();
        Arrangement first = parts.get(0);
        return new Stacked(
                Stacked.keyName(first, first.unit()),
                Stacked.keyName(first, first.period()),
                units,
                periods,
                fields,
                row -> address(origins.get(row)));
    }

    private void add(int sheet, List<Note> notes) {
        Arrangement part = parts.get(sheet);
        Table table = part.table();
        RowKeys keys = RowKeys.of(part, notes);
        unitsBySheet.add(new LinkedHashSet<>());
        for (int i = 0; i < table.body().length; i++) {
            Progress.checkCancelled();
            int row = table.body()[i];
            for (int column : part.values()) {
                Cell cell = table.grid().cell(row, column);
                String period = key(part.period(), keys.periods(), i, column);
                boolean repeatsHeader = cell.key().equals(table.name(column))
                        && part.values().stream()
                                .allMatch(c -> table.grid().cell(row, c).key().equals(table.name(c)));
                if (cell.isEmpty()
                        || repeatsHeader
                        || (cell.kind() == Cell.Kind.TEXT && NumberText.isMissingMark(cell.words()))) {
                    continue;
                }
                String name = key(part.series(), keys.series(), i, column);
                int target = place(
                        key(part.unit(), keys.units(), i, column),
                        period,
                        slots(series, name),
                        pack(sheet, row, column));
                for (int extra : part.extras()) {
                    slots(extras, table.name(extra)).set(target, pack(sheet, row, extra));
                }
            }
            Limits.checkCells((long) units.size() * series.size());
        }
    }

    private static String key(Axis axis, KeyColumn byRow, int row, int column) {
        return axis instanceof Axis.InHeader header ? header.byColumn().getOrDefault(column, "") : byRow.get(row);
    }

    private Slots slots(Map<String, Slots> among, String name) {
        return among.computeIfAbsent(fold(name), key -> new Slots(name));
    }

    private String fold(String name) {
        return folded.computeIfAbsent(name, Names::foldUnit);
    }

    private int place(String unit, String period, Slots slots, long cell) {
        Set<String> known = spellings.computeIfAbsent(fold(unit), key -> new LinkedHashSet<>());
        known.add(unit);
        String spelling = known.iterator().next();
        unitsBySheet.get(unitsBySheet.size() - 1).add(spelling);
        RowKey key = new RowKey(spelling, canonicalPeriods.computeIfAbsent(period, Reshaper::canonical), 0);
        int row = row(key, period, cell);
        if (slots.get(row) != 0) {
            row = row(new RowKey(key.unit(), key.period(), copiesMade.merge(key, 1, Integer::sum)), period, cell);
            origins.set(row(key, period, cell), slots.get(row(key, period, cell)));
        }
        slots.set(row, cell);
        return row;
    }

    /** Sheets may spell one year in different ways. */
    private static String canonical(String period) {
        return PeriodText.parse(period)
                .map(text -> text instanceof PeriodText.Known known
                        ? known.frequency().name(known.ordinal())
                        : period)
                .orElse(period);
    }

    private int row(RowKey key, String period, long origin) {
        return rows.computeIfAbsent(key, added -> {
            origins.set(units.size(), origin);
            units.add(added.unit());
            periods.add(period);
            return units.size() - 1;
        });
    }

    private static long pack(int sheet, int row, int column) {
        return ((sheet + 1L) << ROW_BITS | row) << COLUMN_BITS | column;
    }

    private Cell cell(long packed) {
        return packed == 0 ? Cell.EMPTY : grid(packed).cell(rowOf(packed), columnOf(packed));
    }

    private String address(long packed) {
        return (parts.size() > 1 ? grid(packed).name() + "!" : "")
                + grid(packed).address(rowOf(packed), columnOf(packed));
    }

    private Grid grid(long packed) {
        return parts.get((int) (packed >> (ROW_BITS + COLUMN_BITS)) - 1).table().grid();
    }

    private static int rowOf(long packed) {
        return (int) (packed >> COLUMN_BITS) & ((1 << ROW_BITS) - 1);
    }

    private static int columnOf(long packed) {
        return (int) packed & ((1 << COLUMN_BITS) - 1);
    }
}
