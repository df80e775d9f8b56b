package org.poolbench.importing.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Progress;
import org.poolbench.panel.Names;

/** Cuts a sheet into blocks: at repeated headers, at subheadings, and where the header starts again to the right. */
public final class BlockFinder {
    private static final int ROWS_EXAMINED = 2000;
    private static final int ROWS_EXAMINED_UNDER_A_HEADING = 20_000;
    private static final int MOST_LINES = 4;

    private final Table table;
    private final int headerRow;
    private final RowKinds kinds;
    private final List<Integer> strayRows = new ArrayList<>();

    private BlockFinder(Table table, int headerRow, Strip first) {
        this.table = table;
        this.headerRow = headerRow;
        this.kinds = new RowKinds(first, headerRow);
    }

    /** The blocks of a table, gathered under one header; empty if the table is all of a piece. */
    public static Optional<GatheredGrid> find(Table table) {
        Grid grid = table.grid();
        if (table.header().rows().isEmpty()
                || table.body().length == 0
                || !grid.metadata().equals(Metadata.NONE)) {
            return Optional.empty();
        }
        Strip all = new Strip(grid, 0, grid.columns());
        int headerRow = namingRow(all, table.header().rows());
        int end = table.body()[table.body().length - 1] + 1;
        if (headerRow >= end || all.words(headerRow).size() < 2) {
            return Optional.empty();
        }
        List<Strip> strips = sideBySide(all, headerRow);
        boolean headed = headerRow > 0 || !RowKinds.isPlainlyData(all, table.body()[0]);
        int examined = Math.min(end, headerRow + (headed ? ROWS_EXAMINED_UNDER_A_HEADING : ROWS_EXAMINED));
        if (!Header.areDistinct(strips.get(0).words(headerRow))
                || (strips.size() == 1
                        && IntStream.range(headerRow + 1, examined)
                                .allMatch(row -> RowKinds.isPlainlyData(all, row)))) {
            return Optional.empty();
        }
        BlockFinder trial = new BlockFinder(table, headerRow, strips.get(0));
        if (examined < end
                && strips.size() == 1
                && trial.blocks(all, examined).size() < 2
                && trial.strayRows.isEmpty()) {
            return Optional.empty();
        }
        BlockFinder finder = new BlockFinder(table, headerRow, strips.get(0));
        List<TableBlock> blocks = strips.stream()
                .flatMap(strip -> finder.blocks(strip, end).stream())
                .sorted(Comparator.comparingInt(TableBlock::headerRow))
                .toList();
        return blocks.size() < (finder.strayRows.isEmpty() ? 2 : 1)
                ? Optional.empty()
                : Optional.of(GatheredGrid.of(table, blocks, finder.strayRows));
    }

    /** Of two header rows, the lower if it has the periods, and otherwise the fuller. */
    private static int namingRow(Strip all, List<Integer> header) {
        int upper = header.get(0);
        int lower = header.get(header.size() - 1);
        return RowKinds.periodsIn(all, lower) > 1
                        || all.filled(lower).count() >= all.filled(upper).count()
                ? lower
                : upper;
    }

    /** The strips in which the header starts anew, each with key columns of its own. */
    private static List<Strip> sideBySide(Strip all, int row) {
        Grid grid = all.grid();
        int corner = all.filled(row).findFirst().orElseThrow();
        String name = grid.cell(row, corner).key();
        boolean isKey = startsWithKey(new Strip(grid, corner, all.end()), row)
                || Vocabulary.ROW_NUMBER.match(name) == 2
                || Vocabulary.UNIT.match(name) == 2;
        int[] starts = all.filled(row)
                .filter(column -> isKey && grid.cell(row, column).key().equalsIgnoreCase(name))
                .toArray();
        List<Strip> strips = starts.length > 1
                ? IntStream.range(0, starts.length)
                        .mapToObj(i -> new Strip(grid, starts[i], i + 1 < starts.length ? starts[i + 1] : all.end()))
                        .toList()
                : Strip.betweenGaps(grid, row);
        if (strips.size() < 2
                || strips.stream().anyMatch(strip -> strip.words(row).size() < 2)) {
            return List.of(all);
        }
        RowKinds kinds = new RowKinds(strips.get(0), row);
        return strips.stream()
                        .allMatch(strip -> kinds.headsBlock(strip, row)
                                && (starts.length > 1
                                        || (startsWithKey(strip, row) && strip.isHeadedLike(strips.get(0), row))))
                ? strips
                : List.of(all);
    }

    private static boolean startsWithKey(Strip strip, int headerRow) {
        Grid grid = strip.grid();
        return RowKinds.holdsPeriods(grid, headerRow, strip.start())
                || TableFinder.isWord(grid.cell(headerRow + 1, strip.start()));
    }

    /** Subheadings cut the rows only if they outnumber the headers; otherwise they are remarks inside a block. */
    private List<TableBlock> blocks(Strip strip, int end) {
        BitSet headers = new BitSet();
        BitSet data = new BitSet();
        BitSet subheadings = new BitSet();
        classify(strip, end, headers, data, subheadings);
        int[] rows = data.stream().toArray();
        boolean cutAtSubheadings = IntStream.range(1, rows.length)
                        .filter(i -> lastBetween(subheadings, rows[i - 1], rows[i]) >= 0
                                && lastBetween(headers, rows[i - 1], rows[i]) < 0)
                        .count()
                >= headers.cardinality();
        List<TableBlock> blocks = new ArrayList<>();
        int header = headerRow;
        int previous = -1;
        for (int row : rows) {
            header = Math.max(header, lastBetween(headers, previous, row));
            if (header > previous || (cutAtSubheadings && lastBetween(subheadings, previous, row) >= 0)) {
                List<Integer> lines = linesBetween(
                        previous,
                        row,
                        cutAtSubheadings
                                ? subheadings::get
                                : line -> !headers.get(line)
                                        && strip.filled(line).findAny().isPresent()
                                        && !RowKinds.isRemark(strip, line));
                // A header that is repeated for a new page does not end the subheading's rows.
                blocks.add(new TableBlock(
                        strip,
                        header,
                        lines.isEmpty() && cutAtSubheadings && !blocks.isEmpty()
                                ? blocks.get(blocks.size() - 1).lines()
                                : lines,
                        new ArrayList<>()));
            }
            blocks.get(blocks.size() - 1).rows().add(row);
            previous = row;
        }
        return blocks;
    }

    /** The last of the rows that lies between two others, or -1. */
    private static int lastBetween(BitSet rows, int above, int below) {
        for (int row = below - 1; row > above; row--) {
            if (rows.get(row)) {
                return row;
            }
        }
        return -1;
    }

    private static List<Integer> linesBetween(int above, int below, IntPredicate isLine) {
        return IntStream.iterate(below - 1, row -> row > above, row -> row - 1)
                .filter(isLine)
                .limit(MOST_LINES)
                .boxed()
                .toList();
    }

    private void classify(Strip strip, int end, BitSet headers, BitSet data, BitSet subheadings) {
        int firstBody = table.body()[0];
        Set<List<String>> underHeader = IntStream.range(headerRow + 1, firstBody)
                .mapToObj(strip::words)
                .filter(words -> words.size() > 2)
                .collect(Collectors.toSet());
        boolean stray = false;
        for (int row = 0; row < end; row++) {
            Progress.checkCancelled();
            boolean plain = RowKinds.isPlainlyData(strip, row);
            if (row == headerRow || (row > headerRow && !plain && kinds.isHeader(strip, row))) {
                stray = row > headerRow && !kinds.headsBlock(strip, row);
                headers.set(row, !stray);
            } else if (!plain && (kinds.isSubheading(strip, row) || kinds.standsAloneOverHeader(strip, row))) {
                subheadings.set(row, !RowKinds.isRemark(strip, row) && !kinds.interruptsPeriods(strip, row));
            } else if (row >= firstBody
                    && (plain || RowKinds.hasValues(strip, row))
                    && (underHeader.isEmpty() || !underHeader.contains(strip.words(row)))) {
                data.set(row, !stray);
                if (stray) {
                    strayRows.add(row);
                }
            }
        }
        if (!kinds.periodsDown()) {
            passOverEmptyRows(strip, data, subheadings);
        }
    }

    /** A unit or series without values stands alone in its row too, but its name recurs in other blocks. */
    private static void passOverEmptyRows(Strip strip, BitSet data, BitSet subheadings) {
        Map<List<String>, Long> counts = subheadings.stream()
                .mapToObj(strip::words)
                .collect(Collectors.groupingBy(words -> words, Collectors.counting()));
        Set<String> labels = counts.isEmpty()
                ? Set.of()
                : data.stream()
                        .mapToObj(row -> strip.filled(row)
                                .limit(2)
                                .mapToObj(
                                        column -> strip.grid().cell(row, column).words()))
                        .flatMap(words -> words)
                        .map(Names::foldUnit)
                        .collect(Collectors.toSet());
        for (int row : subheadings.stream().toArray()) {
            List<String> words = strip.words(row);
            subheadings.set(row, counts.getOrDefault(words, 0L) == 1 && !labels.contains(words.get(words.size() - 1)));
        }
    }
}
