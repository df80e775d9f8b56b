package org.poolbench.importing.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Names;
import org.poolbench.panel.Timeline;

/** What a column holds in the table's sample. */
public final class Profile {
    private static final int PERIODS_TRIED = 60;
    private static final Pattern SMALL_WHOLE = Pattern.compile("-?\\d{1,4}");

    private final String[] keys;
    private final List<String> distinct;
    private final int filled;
    private final int numbers;
    private final int wholes;
    private final int missing;
    private final boolean counts;

    Profile(Table table, int column) {
        int[] rows = table.sample();
        Cell[] cells = Arrays.stream(rows)
                .mapToObj(row -> table.grid().cell(row, column))
                .toArray(Cell[]::new);
        this.filled = count(cells, cell -> !cell.isEmpty());
        this.numbers = count(cells, TableFinder::isNumber);
        this.wholes = count(cells, Cell::isWhole);
        this.missing = count(cells, cell -> cell.kind() == Cell.Kind.TEXT && NumberText.isMissingMark(cell.words()));
        this.counts = rows.length > 2
                && wholes == rows.length
                && IntStream.range(0, rows.length)
                        .allMatch(i ->
                                cells[i].number() - cells[0].number() == Arrays.binarySearch(table.body(), rows[i]))
                && cells[0].number() <= 1;
        this.keys = new String[cells.length];
        boolean measures = numbers - wholes > filled / 2
                && count(cells, cell -> cell.isNumber() && !PeriodText.isYear(Math.floor(cell.number()))) > filled / 2;
        for (int i = 0; i < keys.length; i++) {
            // Spelling out measurements, which are never keys, would take most of the time.
            keys[i] = cells[i].isEmpty() && isNamedOnce() && i > 0
                    ? keys[i - 1]
                    : measures && i >= PERIODS_TRIED ? "" : Names.foldUnit(cells[i].key());
        }
        this.distinct = Arrays.stream(cells)
                .limit(measures ? PERIODS_TRIED : cells.length)
                .map(Cell::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
    }

    private static int count(Cell[] cells, Predicate<Cell> test) {
        return (int) Arrays.stream(cells).filter(test).count();
    }

    /** Each sample row's value in the form in which keys are compared. */
    public String[] keys() {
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
                && (isText() || isWhole() || distinct.equals(List.of("NA")) || share(key -> key.matches("\\d+")) > 0.9);
    }

    /** Whether a value stands once for a run of rows, as in merged cells. */
    public boolean isNamedOnce() {
        return filled <= 0.75 * keys.length;
    }

    public boolean hasStrayBlanks() {
        return filled < keys.length && !isNamedOnce();
    }

    public boolean repeats() {
        return distinct.size() <= 0.6 * keys.length;
    }

    /** Whether it numbers the rows. */
    public boolean counts() {
        return counts;
    }

    public boolean holdsPeriods() {
        return share(key -> PeriodText.parse(key).isPresent()) >= 0.6;
    }

    /** Whether its values look like years, months or dates in themselves. */
    public boolean isDated() {
        return share(PeriodText::isDated) >= 0.6;
    }

    /** Whether its whole numbers leave few gaps, as periods do. Other values count as dense. */
    public boolean isDense() {
        int[] values = distinct.stream()
                .filter(key -> SMALL_WHOLE.matcher(key).matches())
                .mapToInt(Integer::parseInt)
                .sorted()
                .toArray();
        if (values.length < distinct.size() / 2 + 1) {
            return isDated();
        }
        return new Timeline(Frequency.UNDATED, values).tick(values.length - 1) < 4 * values.length;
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
