package org.poolbench.importing.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.importing.grid.Grid;
import org.poolbench.panel.Names;

/** Neighbouring columns of a sheet, from {@code start} up to but not including {@code end}. */
record Strip(Grid grid, int start, int end) {
    private static final int ROWS_EXAMINED = 300;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** The runs of columns that empty columns set apart. */
    static List<Strip> betweenGaps(Grid grid, int fromRow) {
        List<Strip> strips = new ArrayList<>();
        int start = 0;
        for (int column = 0; column <= grid.columns(); column++) {
            if (column == grid.columns() || isEmpty(grid, column, fromRow)) {
                if (column > start) {
                    strips.add(new Strip(grid, start, column));
                }
                start = column + 1;
            }
        }
        return strips;
    }

    private static boolean isEmpty(Grid grid, int column, int fromRow) {
        for (int row = fromRow; row < grid.rows(); row++) {
            if (!grid.cell(row, column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    IntStream columns() {
        return IntStream.range(start, end);
    }

    /** The columns that hold something in a row. */
    IntStream filled(int row) {
        return columns().filter(column -> !grid.cell(row, column).isEmpty());
    }

    String text(int row, int column) {
        String key = grid.cell(row, column).key();
        return Names.isVisibleAscii(key) ? key : SPACES.matcher(key).replaceAll(" ");
    }

    /** What a row holds, in the form in which names are compared. */
    List<String> words(int row) {
        return filled(row)
                .mapToObj(column -> Names.foldUnit(grid.cell(row, column).key()))
                .toList();
    }

    long cellsNearTheTop() {
        return IntStream.range(0, Math.min(grid.rows(), ROWS_EXAMINED))
                .mapToLong(row -> filled(row).count())
                .sum();
    }

    /** Whether a row has as many names here as in the other strip, and at least half of them the same. */
    boolean isHeadedLike(Strip other, int row) {
        List<String> mine = words(row);
        List<String> theirs = other.words(row);
        return mine.size() > 1
                && mine.size() == theirs.size()
                && 2 * mine.stream().filter(Set.copyOf(theirs)::contains).count() >= mine.size();
    }
}
