package org.poolbench.importing.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.CellColumn;
import org.poolbench.importing.value.AggregateName;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Names;
import org.poolbench.panel.Timeline;

/** What a column holds in the table's sample. */
public final class Profile {
    private static final int PERIODS_TRIED = 60;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern SMALL_WHOLE = Pattern.compile("-?\\d{1,4}");

    private final CellColumn cells;
    private final int size;
    private final boolean measures;
    private final List<String> distinct;
    private int filled;
    private int numbers;
    private int wholes;
    private int missing;
    private int unlikeYears;
    private int beforeBlanks;
    private boolean endsWithValue;
    private final boolean counts;
    private int @Nullable [] keys;
    private @Nullable Boolean dated;
    private @Nullable Boolean periods;

    Profile(Table table, int column) {
        int[] rows = table.sample();
        this.cells = table.grid().column(column).atRows(rows);
        this.size = rows.length;

        for (int i = 0; i < size; i++) {
            Cell cell = cells.cell(i);
            tally(cell);
            beforeBlanks += cell.isEmpty() && endsWithValue ? 1 : 0;
            endsWithValue = !cell.isEmpty();
        }
        this.counts = rows.length > 2
                && wholes == rows.length
                && cells.cell(0).number() <= 1
                && IntStream.range(0, rows.length)
                        .allMatch(i -> cells.cell(i).number() - cells.cell(0).number()
                                == Arrays.binarySearch(table.body(), rows[i]));
        this.measures = numbers - wholes > filled / 2 && unlikeYears > filled / 2;
        Set<String> seen = new LinkedHashSet<>();
        for (int i = 0; i < spelt(); i++) {
            seen.add(cells.cell(i).key());
        }
        seen.remove("");
        this.distinct = List.copyOf(seen);
    }

    private void tally(Cell cell) {
        filled += cell.isEmpty() ? 0 : 1;
        numbers += TableFinder.isNumber(cell) ? 1 : 0;
        wholes += cell.isWhole() ? 1 : 0;
        missing += cell.kind() == Cell.Kind.TEXT && NumberText.isMissingMark(cell.words()) ? 1 : 0;
        unlikeYears += cell.isNumber() && !PeriodText.isYear(Math.floor(cell.number())) ? 1 : 0;
    }

    /** Spelling out all the measurements, which are never keys, would take most of the time. */
    private int spelt() {
        return measures ? Math.min(PERIODS_TRIED, size) : size;
    }

    /** For each sample row, the first one whose value is the same key. */
    public int[] keys() {
        if (keys == null) {
            int[] first = new int[size];
            Map<String, Integer> rowOf = new HashMap<>();
            for (int i = 0; i < first.length; i++) {
                if (cells.cell(i).isEmpty() && isNamedOnce() && i > 0) {
                    first[i] = first[i - 1];
                } else {
                    Integer earlier = rowOf.putIfAbsent(
                            i < spelt() ? Names.foldUnit(cells.cell(i).key()) : "", i);
                    first[i] = earlier == null ? i : earlier;
                }
            }
            keys = first;
        }
        return keys;
    }

    public List<String> distinct() {
        return distinct;
    }

    /** Whether most rows that hold anything but a missing mark hold a number. */
    public boolean isNumeric() {
        return 2 * numbers >= filled - missing;
    }

    public boolean isWhole() {
        return filled > 0 && wholes >= 0.9 * filled;
    }

    public boolean isText() {
        return !isNumeric();
    }

    /** Whether it could identify units: text, whole numbers, codes with leading zeros, or Namibia alone. */
    public boolean isIdentifier() {
        return filled > 0
                && (isText() || isWhole() || distinct.equals(List.of("NA")) || share(DIGITS.asMatchPredicate()) > 0.9);
    }

    /** Whether a value stands once for a run of rows, as in merged cells. Periods with a blank beside each unit's average do not. */
    public boolean isNamedOnce() {
        return filled <= 0.75 * size
                && (2 * filled < size || 2 * beforeBlanks > filled - (endsWithValue ? 1 : 0) || !isDated());
    }

    public boolean hasStrayBlanks() {
        return filled < size && !isNamedOnce();
    }

    public boolean repeats() {
        return distinct.size() <= 0.6 * size;
    }

    /** Whether it numbers the rows. */
    public boolean counts() {
        return counts;
    }

    public boolean holdsPeriods() {
        periods =
                periods != null ? periods : mostly(key -> PeriodText.parse(key).isPresent());
        return periods;
    }

    /** Whether its values look like years, months or dates in themselves. */
    public boolean isDated() {
        dated = dated != null ? dated : mostly(PeriodText::isDated);
        return dated;
    }

    /** Whether three in five of the first distinct values pass, which a few failures are enough to rule out. Average and the like do not count. */
    private boolean mostly(Predicate<String> test) {
        int tried = Math.min(PERIODS_TRIED, distinct.size());
        int passes = 0;
        int failures = 0;
        for (int i = 0; i < tried && 5 * failures <= 2 * tried; i++) {
            if (test.test(distinct.get(i))) {
                passes++;
            } else if (passes == 0 || !AggregateName.isSummary(distinct.get(i))) {
                failures++;
            }
        }
        return passes > 0 && 3 * failures <= 2 * passes;
    }

    /** Whether its whole numbers leave few gaps, as periods do. Other values count as dense. */
    public boolean isDense() {
        int[] values = distinct.stream()
                .filter(key -> SMALL_WHOLE.matcher(key).matches())
                .mapToInt(Integer::parseInt)
                .sorted()
                .toArray();
        if (values.length < distinct.size() / 2 + 1) {
            return isDated() && !isScattered();
        }
        return new Timeline(Frequency.UNDATED, values).tick(values.length - 1) < 4 * values.length;
    }

    /** Periods such as 2001.3 lie within a few years, and measurements such as 1801.9 do not. */
    private boolean isScattered() {
        DoubleSummaryStatistics fractions = IntStream.range(0, size)
                .mapToObj(cells::cell)
                .filter(cell -> cell.isNumber() && !cell.isWhole())
                .mapToDouble(Cell::number)
                .summaryStatistics();
        return fractions.getMax() - fractions.getMin() > 4 * distinct.size();
    }

    /** The share of the first distinct values that pass. */
    public double share(Predicate<String> test) {
        return distinct.stream()
                .limit(PERIODS_TRIED)
                .mapToInt(key -> test.test(key) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
