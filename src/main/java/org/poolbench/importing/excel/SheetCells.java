package org.poolbench.importing.excel;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.message.Note;

/** Receives the cells of a sheet in any of Excel's formats, and gives each number the meaning that its format shows. */
final class SheetCells {
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2200;
    private static final int TEN_YEARS = 3653;
    /** A count of days that no sum of times would reach. */
    private static final int SURELY_A_DATE = 10_000;

    /** A date in about 1905, or a year typed into a cell that had a date format. */
    private record Doubt(int row, int column, int serial) {}

    private final StoredGrid grid;
    private final DateSystem dates;
    private final List<Doubt> doubts = new ArrayList<>();
    private final BitSet rowsWithEarlyDates = new BitSet();
    private final BitSet columnsWithEarlyDates = new BitSet();

    SheetCells(String name, DateSystem dates) {
        this.grid = new StoredGrid(name);
        this.dates = dates;
    }

    void text(int row, int column, String text) {
        grid.putText(row, column, text);
    }

    void error(int row, int column) {
        grid.putText(row, column, "#N/A");
    }

    void truth(int row, int column, boolean value) {
        grid.putNumber(row, column, value ? 1 : 0);
    }

    void day(int row, int column, LocalDate day) {
        grid.putDate(row, column, (double) day.toEpochDay());
    }

    void number(int row, int column, double value, Display display) {
        if (display == Display.PERCENT) {
            grid.putPercent(row, column, value);
        } else if (display == Display.DATE ? dates.isDay(value) : display == Display.CLOCK && value >= SURELY_A_DATE) {
            date(row, column, value);
        } else {
            grid.putNumber(row, column, value);
        }
    }

    private void date(int row, int column, double serial) {
        if (serial >= FIRST_YEAR && serial <= LAST_YEAR && serial == Math.rint(serial)) {
            grid.putNumber(row, column, serial);
            doubts.add(new Doubt(row, column, (int) serial));
        } else if (!StoredGrid.isInCalendar(dates.epochDay(serial))) {
            grid.putNumber(row, column, serial);
        } else {
            grid.putDate(row, column, dates.epochDay(serial));
            if (serial > FIRST_YEAR - TEN_YEARS && serial < LAST_YEAR + TEN_YEARS) {
                rowsWithEarlyDates.set(row);
                columnsWithEarlyDates.set(column);
            }
        }
    }

    /** A doubtful cell is a date if its row or column has others of that time, or steps through the months. */
    Sheet finish(boolean hidden) {
        markMonthly(Doubt::row, rowsWithEarlyDates);
        markMonthly(Doubt::column, columnsWithEarlyDates);
        List<Note> notes = new ArrayList<>();
        for (Doubt doubt : doubts) {
            if (rowsWithEarlyDates.get(doubt.row()) || columnsWithEarlyDates.get(doubt.column())) {
                grid.putDate(doubt.row(), doubt.column(), dates.epochDay(doubt.serial()));
            } else if (notes.isEmpty()) {
                notes.add(Note.of(
                        Note.Code.IMPORT_GUESS,
                        "import.years-in-date-cells",
                        grid.address(doubt.row(), doubt.column()),
                        Integer.toString(doubt.serial()),
                        dayOf(doubt.serial()).toString()));
            }
        }
        return new Sheet(grid, hidden, notes);
    }

    private void markMonthly(ToIntFunction<Doubt> line, BitSet marked) {
        Map<Integer, List<Integer>> serials = doubts.stream()
                .collect(Collectors.groupingBy(
                        line::applyAsInt, Collectors.mapping(Doubt::serial, Collectors.toList())));
        serials.forEach((at, all) -> {
            if (all.stream().distinct().count() > 2 && (startMonths(all, 0) || startMonths(all, 1))) {
                marked.set(at);
            }
        });
    }

    private boolean startMonths(List<Integer> serials, int daysLater) {
        return serials.stream().allMatch(serial -> dayOf(serial + daysLater).getDayOfMonth() == 1);
    }

    private LocalDate dayOf(int serial) {
        return LocalDate.ofEpochDay((long) dates.epochDay(serial));
    }

    /** What is no number after all stays text, which the user is told about with its address. */
    void number(int row, int column, String digits, Display display) {
        double number;
        try {
            number = JavaDoubleParser.parseDouble(digits);
        } catch (NumberFormatException e) {
            text(row, column, digits);
            return;
        }
        number(row, column, number, display);
    }
}
