package org.poolbench.importing.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.panel.Names;

/** Tells the rows of a sheet of blocks apart, going by the first block's header. */
final class RowKinds {
    private static final int ROWS_CONSULTED = 12;
    private static final Pattern REMARK = Pattern.compile(
            "[(\\[][^()\\[\\]]*[)\\]]|(sources?|notes?|sumber|catatan|keterangan|fonte|fuente|nota|quelle|nguon|satuan|出典|出所|資料|注|単位)( ?[:)].*)?|(in|dalam|em|en) (%|percent|persen|thousand|million|billion|juta|ribu|mil|usd).*");

    private final Strip first;
    private final int headerRow;
    private final List<String> header;
    private final Set<String> names;
    private final boolean periodsAcross;
    private final OptionalInt periodColumn;

    RowKinds(Strip first, int headerRow) {
        this.first = first;
        this.headerRow = headerRow;
        this.header = first.words(headerRow);
        this.names = Set.copyOf(header);
        this.periodsAcross = periodsIn(first, headerRow) > 1;
        this.periodColumn = periodsAcross
                ? OptionalInt.empty()
                : first.columns()
                        .limit(6)
                        .filter(column -> holdsPeriods(first.grid(), headerRow, column))
                        .findFirst();
    }

    /** Whether most of the first rows that have something beside this column have a period in it. */
    static boolean holdsPeriods(Grid grid, int headerRow, int column) {
        return IntStream.range(headerRow + 1, Math.min(grid.rows(), headerRow + ROWS_CONSULTED))
                        .filter(row -> !grid.cell(row, column).isEmpty()
                                && IntStream.rangeClosed(column + 1, column + 3)
                                        .anyMatch(beside -> TableFinder.isNumber(grid.cell(row, beside))))
                        .map(row -> isPeriod(grid.cell(row, column)) ? 1 : 0)
                        .average()
                        .orElse(0)
                > 0.5;
    }

    private static boolean isPeriod(Cell cell) {
        String key = cell.key();
        return PeriodText.isDated(key)
                || (!cell.isNumber()
                        && key.length() == 5
                        && PeriodText.isDated(key.substring(1))
                        && PeriodText.parse(key).isPresent());
    }

    static long periodsIn(Strip strip, int row) {
        return strip.filled(row)
                .filter(column -> isPeriod(strip.grid().cell(row, column)))
                .count();
    }

    boolean periodsDown() {
        return periodColumn.isPresent();
    }

    /** The quick test that settles nearly every row: three cells or more, with a number that is no year. */
    static boolean isPlainlyData(Strip strip, int row) {
        int width = 0;
        boolean measured = false;
        for (int column = strip.start(); column < strip.end() && !(measured && width > 2); column++) {
            Cell cell = strip.grid().cell(row, column);
            width += cell.isEmpty() ? 0 : 1;
            measured = measured || (cell.isNumber() && !PeriodText.isYear(cell.number()));
        }
        // Numbers spelt as text are slow to read, so they are looked for last.
        return width > 2
                && (measured
                        || strip.filled(row)
                                .mapToObj(column -> strip.grid().cell(row, column))
                                .anyMatch(cell -> !cell.isNumber() && TableFinder.isNumber(cell)));
    }

    /** Whether the row heads a table: it has most of the first header's names, or starts as that does. */
    boolean isHeader(Strip strip, int row) {
        List<String> words = strip.words(row);
        if (words.size() < 2) {
            return false;
        }
        if (words.equals(header)) {
            return true;
        }
        boolean sameCorner = words.get(0).equals(header.get(0))
                && !isPeriod(
                        strip.grid().cell(row, strip.filled(row).findFirst().orElseThrow()));
        long shared = words.stream().filter(names::contains).count();
        List<Cell> numbers = strip.filled(row)
                .mapToObj(column -> strip.grid().cell(row, column))
                .filter(TableFinder::isNumber)
                .toList();
        if (numbers.isEmpty()) {
            return sameCorner || (shared > 1 && 2 * shared >= words.size());
        }
        // Values may happen to look like years, so years need a second sign.
        boolean setApart = strip.filled(row - 1).count() < 2;
        return periodsAcross
                && numbers.size() > 1
                && numbers.stream().allMatch(RowKinds::isPeriod)
                && (sameCorner || (shared > 3 && shared >= words.size() - 1) || (setApart && isEvenlySpaced(numbers)));
    }

    private static boolean isEvenlySpaced(List<Cell> years) {
        double step = years.get(1).number() - years.get(0).number();
        return (Math.abs(step) == 1 || (step == 5 && years.size() > 2))
                && IntStream.range(1, years.size())
                        .allMatch(i -> years.get(i).number() - years.get(i - 1).number() == step);
    }

    /** Whether a header has its periods where the first has them, as a table of averages does not. */
    boolean headsBlock(Strip strip, int row) {
        if (periodsAcross) {
            return periodsIn(strip, row) > 0;
        }
        return periodColumn.isEmpty()
                || strip.words(row).contains(Names.foldUnit(first.text(headerRow, periodColumn.getAsInt())))
                || holdsPeriods(strip.grid(), row, periodColumn.getAsInt() - first.start() + strip.start());
    }

    /** Whether the row could name the rows below it: one text, perhaps after a label such as "Firm:" or a number. */
    boolean isSubheading(Strip strip, int row) {
        List<Cell> cells = strip.filled(row)
                .mapToObj(column -> strip.grid().cell(row, column))
                .toList();
        if (cells.isEmpty()
                || (periodsDown() && cells.stream().anyMatch(RowKinds::isPeriod) && !isLabel(cells.get(0)))) {
            return false;
        }
        Cell last = cells.get(cells.size() - 1);
        if (cells.size() == 1) {
            return !last.isNumber() || last.isWhole();
        }
        boolean merged = TableFinder.isWord(last) && cells.stream().allMatch(last::equals);
        return merged
                || (cells.size() == 2
                        && (isLabel(cells.get(0))
                                || (periodsDown() && cells.get(0).isWhole() && TableFinder.isWord(last))));
    }

    /** A firm's code may look like a year, but a year without values is not followed by a header. */
    boolean standsAloneOverHeader(Strip strip, int row) {
        return strip.filled(row).count() == 1 && !isPlainlyData(strip, row + 1) && isHeader(strip, row + 1);
    }

    /** Whether the row is an aside such as "restated" between two consecutive years. */
    boolean interruptsPeriods(Strip strip, int row) {
        if (periodColumn.isEmpty() || row <= headerRow + 1) {
            return false;
        }
        int column = periodColumn.getAsInt() - first.start() + strip.start();
        char initial =
                strip.text(row, strip.filled(row).findFirst().orElseThrow()).charAt(0);
        return (Character.isLowerCase(initial) || initial == '*')
                && strip.grid().cell(row + 1, column).number()
                        == strip.grid().cell(row - 1, column).number() + 1;
    }

    private static boolean isLabel(Cell cell) {
        String text = cell.words();
        return text.length() > 1
                && (text.endsWith(":")
                        || Vocabulary.UNIT.match(text) == 2
                        || Vocabulary.PERIOD.match(text) == 2
                        || Vocabulary.SERIES.match(text) == 2);
    }

    /** Whether the row gives a source or a unit of measurement. */
    static boolean isRemark(Strip strip, int row) {
        return strip.filled(row)
                .limit(1)
                .anyMatch(column -> REMARK.matcher(Vocabulary.plain(strip.text(row, column)))
                        .matches());
    }

    static boolean hasValues(Strip strip, int row) {
        return strip.filled(row)
                .mapToObj(column -> strip.grid().cell(row, column))
                .anyMatch(cell -> TableFinder.isNumber(cell) || isPeriod(cell));
    }
}
